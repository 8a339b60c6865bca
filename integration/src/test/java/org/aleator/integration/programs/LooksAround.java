package org.aleator.integration.programs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.util.random.RandomGeneratorFactory;

/** Reports what an application can see of the agent. Takes the names of classes to look for. */
public final class LooksAround {
  private LooksAround() {}

  public static void main(String[] arguments) throws Exception {
    for (String name : arguments) {
      try {
        System.out.println("sees " + Class.forName(name).getName());
      } catch (ClassNotFoundException e) {
        System.out.println("misses " + name);
      }
    }
    Module self = LooksAround.class.getModule();
    System.out.println("opened " + Object.class.getModule().isOpen("java.util.random", self));
    System.out.println("provider " + (Security.getProvider("Aleator") != null));
    System.out.println("first " + Security.getProviders()[0].getName());
    System.out.println(
        "pcg " + RandomGeneratorFactory.all().anyMatch(factory -> factory.name().equals("Pcg64")));
    System.out.printf(
        "jdk %x%n", RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(42).nextLong());
    Thread.getAllStackTraces().keySet().forEach(t -> System.out.println("thread " + t.getName()));
    Path maps = Path.of("/proc/self/maps");
    System.out.println("native "
        + (Files.exists(maps)
            && Files.readString(maps).matches("(?is).*(jna|serialcomm)[^/\n]*\\.(so|tmp).*")));
  }
}
