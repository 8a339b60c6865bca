package org.aleator.provider.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoodGuestTest {
  @Test
  void loadsLittleStartsNothingUnaskedAndLeavesNothingBehind(@TempDir Path folder)
      throws IOException {
    Outcome outcome = Outcome.ofJava(
        "-verbose:class",
        "-Daleator.allowTestSources=true",
        "-Daleator.timeout=2m",
        "-Daleator.hwrng.device=" + FirstPositionTest.writeNoise(folder.resolve("hwrng")),
        "-cp",
        Outcome.classPath(),
        Container.class.getName());
    assertThat(outcome.out().lines().filter(line -> !line.startsWith("[")))
        .as(outcome.err())
        .containsExactly("installed []", "lightly used []", "busy true", "unloaded true");
    assertThat(outcome.out())
        .contains("org.aleator.provider.drbg.CtrDrbg")
        .doesNotContain("javax.management.", "org.bouncycastle.", "com.sun.jna.", "com.fazecast.");
  }

  /** Deploys the provider in a class loader of its own, as an application server would. */
  static final class Container {
    private Container() {}

    public static void main(String[] arguments) throws Exception {
      WeakReference<ClassLoader> application = deployAndRemove();
      for (List<Thread> threads = ours(); !threads.isEmpty(); threads = ours()) {
        threads.get(0).join();
      }
      for (int i = 0; i < 20 && !application.refersTo(null); i++) {
        System.gc();
      }
      System.out.println("unloaded " + application.refersTo(null));
    }

    private static WeakReference<ClassLoader> deployAndRemove() throws Exception {
      List<URL> urls = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      ClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      Security.addProvider(loader
          .loadClass("org.aleator.provider.AleatorProvider")
          .asSubclass(Provider.class)
          .getConstructor()
          .newInstance());
      System.out.println("installed " + ours());
      SecureRandom.getInstance("AleatorDRBG").nextLong();
      System.out.println("lightly used " + ours());
      SecureRandom random = SecureRandom.getInstance("HwRNG");
      random.reseed();
      for (int i = 0; i < 1000; i++) {
        random.nextLong();
      }
      System.out.println(
          "busy " + (!ours().isEmpty() && ours().stream().allMatch(Thread::isDaemon)));
      Security.removeProvider("Aleator");
      return new WeakReference<>(loader);
    }

    private static List<Thread> ours() {
      return Thread.getAllStackTraces().keySet().stream()
          .filter(thread -> thread.getName().startsWith("aleator-"))
          .toList();
    }
  }
}
