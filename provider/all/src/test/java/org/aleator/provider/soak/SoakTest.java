package org.aleator.provider.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.provider.FaultyKernel;
import org.aleator.provider.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real time and real drivers: 64 threads use each algorithm for ten minutes while its simulated
 * device is pulled out and put back. They are interrupted, overflow their stacks and meet injected
 * errors, and 250 more overload the device in bursts. On JDK 21 and later it also runs 100,000
 * virtual threads. {@code -Daleator.soak=30s} shortens it.
 *
 * <p>It fails on a repeated 16-byte block, a stuck thread, output past {@code maxAge}, a healthy
 * device marked as failing, or growth in memory, threads or file descriptors. In fixed memory, each
 * block is compared with the previous 4 million, and one in 4,096 with about the previous 17
 * billion.
 */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class SoakTest {
  /** Just long enough for output to be buffered while the device works. */
  private static final Duration MAX_AGE = Duration.ofSeconds(13);

  private static final Settings SETTINGS = Settings.defaults()
      .with("aleator.allowTestSources", "true")
      .with("aleator.reseed.interval", "200ms")
      .with("aleator.reseed.bytes", "8MiB")
      .with("aleator.reseed.maxAge", MAX_AGE.toSeconds() + "s")
      .with("aleator.sources", "hwrng");

  private final FaultyKernel kernel = new FaultyKernel();

  @TempDir
  Path folder;

  private record Footprint(long heap, int threads, long descriptors) {
    static Footprint now() {
      System.gc();
      return new Footprint(
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
          ManagementFactory.getThreadMXBean().getThreadCount(),
          ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
              .getOpenFileDescriptorCount());
    }

    /** The slack covers full buffers, and the threads and files of a read that is under way. */
    void assertNoMoreThan(Footprint earlier) {
      assertThat(heap).as("heap").isLessThan(earlier.heap + (8 << 20));
      assertThat(threads).as("threads").isLessThan(earlier.threads + 8);
      assertThat(descriptors).as("descriptors").isLessThan(earlier.descriptors + 8);
    }
  }

  @ParameterizedTest
  @CsvSource({"AleatorDRBG, HWRNG", "HwRNG, HWRNG", "CameraTRNG, CAMERA", "QCicadaQRNG, QCICADA"})
  void survivesItsDeviceFailingAndReturning(String algorithm, Device device) throws Exception {
    Deadline end = Deadline.after(
        Setting.of(Settings.system(), "aleator.soak").duration(Duration.ofMinutes(10)));
    try (Pluggable plug = Pluggable.of(device, SETTINGS, folder, kernel)) {
      SecureRandom random = SecureRandom.getInstance(algorithm, plug.provider());
      Crowd crowd = new Crowd(algorithm, plug.provider());
      try {
        awaitEveryThreadServed(crowd);
        Footprint first = Footprint.now();
        do {
          kernel.faulty = true;
          Thread.sleep(4000);
          kernel.faulty = false;
          assertOverloadIsNoFailure(plug, crowd, random);
          plug.unplug().run();
          Thread.sleep(500);
          plug.replug().run();
          Thread.sleep(3000);
          outlastMaxAge(plug, crowd, random, algorithm.equals(device.algorithm()));
          awaitEveryThreadServed(crowd);
          Footprint.now().assertNoMoreThan(first);
        } while (!end.passed());
        System.out.println(algorithm + ": " + first + " then " + Footprint.now());
      } finally {
        crowd.stop();
      }
      Status status = plug.provider().status(algorithm);
      assertThat(status.sources().get(0).failures()).isPositive();
      assertThat(crowd.refusals.sum() > 0).isEqualTo(algorithm.equals(device.algorithm()));
      assertThat(List.of(crowd.overflows.sum(), kernel.injected.sum())).doesNotContain(0L);
      System.out.printf(
          "%s: %,d blocks, %,d reseeds, %,d refusals, %,d busy, %,d overflows, %,d errors%n",
          algorithm,
          crowd.repeats.blocks(),
          status.reseeds(),
          crowd.refusals.sum(),
          crowd.busy.sum(),
          crowd.overflows.sum(),
          kernel.injected.sum());
    }
  }

  private static void assertOverloadIsNoFailure(Pluggable plug, Crowd crowd, SecureRandom random)
      throws Exception {
    random.reseed();
    long failures = deviceFailures(plug, random);
    crowd.overload();
    assertThat(deviceFailures(plug, random)).as("failures of a healthy device").isEqualTo(failures);
  }

  private static long deviceFailures(Pluggable plug, SecureRandom random) {
    return plug.provider().status(random.getAlgorithm()).sources().get(0).failures();
  }

  private static void outlastMaxAge(
      Pluggable plug, Crowd crowd, SecureRandom random, boolean required) throws Exception {
    plug.unplug().run();
    if (required) {
      assertThatThrownBy(random::reseed).isInstanceOf(ProviderException.class);
    }
    // A reseed whose read came just before the unplugging has a second to finish.
    Thread.sleep(1000);
    long expiry = crowd.now() + MAX_AGE.toNanos();
    Thread.sleep(MAX_AGE.plusSeconds(3).toMillis());
    assertThat(crowd.served().anyMatch(start -> start > expiry))
        .as("served past maxAge")
        .isEqualTo(!required);
    plug.replug().run();
  }

  private static void awaitEveryThreadServed(Crowd crowd) throws Exception {
    long from = crowd.now();
    Deadline patience = Deadline.after(Duration.ofMinutes(2));
    while (crowd.served().anyMatch(start -> start < from)) {
      crowd.checkAlive();
      assertThat(patience.passed()).as("a thread is stuck").isFalse();
      Thread.sleep(50);
    }
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void servesAHundredThousandVirtualThreadsFromOneSeeding() throws Exception {
    Settings patient = Settings.defaults()
        .with("aleator.allowTestSources", "true")
        .with("aleator.timeout", "2m")
        .with("aleator.reseed.interval", "10m");
    Repeats repeats = new Repeats();
    try (Pluggable plug = Pluggable.of(Device.HWRNG, patient, folder, kernel)) {
      SecureRandom random = SecureRandom.getInstance("HwRNG", plug.provider());
      Footprint before = Footprint.now();
      drawOnVirtualThreads(100_000, random, repeats);
      assertThat(repeats.blocks()).isEqualTo(1_000_000);
      assertThat(plug.provider().status("HwRNG").sources().get(0).bytes()).isEqualTo(48);
      assertThat(Footprint.now().heap()).isLessThan(before.heap() + (8 << 20));
    }
  }

  /** All the threads are alive at once, and each moves between carriers as it draws. */
  private static void drawOnVirtualThreads(int count, SecureRandom random, Repeats repeats)
      throws Exception {
    ExecutorService threads = (ExecutorService)
        Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    CountDownLatch started = new CountDownLatch(count);
    List<Future<?>> results = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      results.add(threads.submit(() -> {
        started.countDown();
        started.await();
        byte[] block = new byte[16];
        for (int draw = 0; draw < 10; draw++) {
          random.nextBytes(block);
          repeats.check(block);
          LockSupport.parkNanos(1);
        }
        return null;
      }));
    }
    for (Future<?> result : results) {
      result.get();
    }
    threads.shutdown();
  }
}
