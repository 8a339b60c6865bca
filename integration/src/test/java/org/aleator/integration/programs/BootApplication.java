package org.aleator.integration.programs;

import java.security.SecureRandom;
import java.security.Security;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.aleator.generators.Generators;
import org.aleator.generators.Pcg64;
import org.aleator.provider.AleatorProvider;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Uses the manual's configuration, and reports what it gets. */
public final class BootApplication {
  private BootApplication() {}

  /** With an argument it asks the JDK for a generator too, first of all on the common pool. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 0) {
      onCommonPool(RandomGenerator::getDefault);
      RandomGenerator onPool = onCommonPool(() -> RandomGenerator.of("Pcg64"));
      System.out.println("by name " + onPool + " " + RandomGenerator.of("Pcg64"));
    }
    Class<?> configuration = Class.forName("snippets.RandomnessConfiguration");
    try (ConfigurableApplicationContext context = SpringApplication.run(
        configuration, "--spring.main.banner-mode=off", "--spring.main.log-startup-info=false")) {
      SecureRandom random = context.getBean(SecureRandom.class);
      random.nextLong();
      System.out.println(
          "status " + AleatorProvider.status(random).orElseThrow().state());
      System.out.println("own copy " + (random.getProvider() instanceof AleatorProvider));
      SecureRandom copy = (SecureRandom) RoundTrips.read(RoundTrips.write(random));
      System.out.println("copy " + (copy.nextLong() != random.nextLong()));
      Pcg64 pcg = (Pcg64) RoundTrips.read(RoundTrips.write(Generators.of("Pcg64", 42)));
      System.out.println("numpy " + pcg.nextDouble());
    }
    System.out.println("still installed " + (Security.getProvider("Aleator") != null));
  }

  /** {@code CompletableFuture} would start a thread of its own on a machine with two cores. */
  private static RandomGenerator onCommonPool(Supplier<RandomGenerator> lookUp) throws Exception {
    FutureTask<RandomGenerator> task = new FutureTask<>(lookUp::get);
    ForkJoinPool.commonPool().execute(task);
    return task.get();
  }
}
