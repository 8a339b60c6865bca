package org.aleator.provider.adverse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Stream;

/** Caps its address space below what one more stack needs, draws past maxAge, and lifts the cap. */
final class NoThreads {
  static final List<String> DEVICE = List.of(
      "-Daleator.allowTestSources=true",
      "-Daleator.hwrng.device=/dev/urandom",
      "-Daleator.timeout=1m");
  static final List<String> HASTY = Stream.concat(
          DEVICE.stream(),
          Stream.of("-Daleator.reseed.interval=20ms", "-Daleator.reseed.maxAge=250ms"))
      .toList();

  private static final int RLIMIT_AS = 9;
  private static final long UNLIMITED = -1;

  private NoThreads() {}

  public static void main(String[] arguments) throws Exception {
    Programs.libc("getpid");
    Programs.makeDefault();
    SecureRandom random = new SecureRandom();
    long pages = Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[0]);
    Programs.libc("setrlimit", RLIMIT_AS, new long[] {
      pages * Programs.libc("getpagesize") + (512 << 20), UNLIMITED
    });
    for (int pause : new int[] {30, 300, 0}) {
      Programs.drawHeavily(random);
      Thread.sleep(pause);
    }
    System.out.println(Programs.status().state() + " " + Programs.status().failure());

    Programs.libc("setrlimit", RLIMIT_AS, new long[] {UNLIMITED, UNLIMITED});
    Thread.sleep(300);
    random.nextInt();
    System.out.println(Programs.status().state());
  }
}
