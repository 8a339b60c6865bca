package org.aleator.provider.adverse;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import org.aleator.devices.Deadline;
import org.aleator.provider.AleatorProvider;
import org.aleator.testing.Project;

/** An application in a class loader of its own starts the JVM-wide provider's threads, and goes. */
public final class FirstCaller {
  private FirstCaller() {}

  public static void main(String[] arguments) throws Exception {
    AleatorProvider provider = Programs.makeDefault();
    SecureRandom random = SecureRandom.getInstance("HwRNG");
    WeakReference<ClassLoader> application = runApplication(random);
    // Others keep the provider busy, as they would in a server.
    for (int i = 0; i < 10 && !application.refersTo(null); i++) {
      random.reseed();
      Programs.drawHeavily(random);
      System.gc();
    }
    System.out.println("collected " + application.refersTo(null));
    Deadline patience = Deadline.after(Duration.ofMinutes(1));
    List<String> running;
    do {
      random.reseed();
      Programs.drawHeavily(random);
      running = threads();
    } while (running.size() < 2 && !patience.passed());
    System.out.println("running " + running);
    provider.close();
    System.out.println("closed " + threads());
  }

  private static WeakReference<ClassLoader> runApplication(SecureRandom random) throws Exception {
    ClassLoader loader = new URLClassLoader(
        new URL[] {Project.locationOf(FirstCaller.class).toUri().toURL()}, null);
    Thread thread = new Thread(loader
        .loadClass(Application.class.getName())
        .asSubclass(Runnable.class)
        .getConstructor(SecureRandom.class)
        .newInstance(random));
    thread.setContextClassLoader(loader);
    thread.start();
    thread.join();
    return new WeakReference<>(loader);
  }

  public record Application(SecureRandom random) implements Runnable {
    @Override
    public void run() {
      new InheritableThreadLocal<Application>().set(this);
      random.reseed();
      for (int i = 0; i < 700; i++) {
        random.nextInt();
      }
    }
  }

  /** Leaves out the driver's thread for a single read, which ends by itself as it hands over. */
  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("aleator-") && !name.endsWith("-read"))
        .distinct()
        .sorted()
        .toList();
  }
}
