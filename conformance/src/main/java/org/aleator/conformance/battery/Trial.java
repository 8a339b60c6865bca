package org.aleator.conformance.battery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One run of an outside battery on one generator, which the battery reads from standard input.
 *
 * <pre>{@code
 * Feed feed = new Feed(Feed.Words.LO_HI, ByteOrder.nativeOrder(), false);
 * Trial trial = new Trial("Mine", 42L, feed, List.of("dieharder", "-g", "200", "-d", "0"));
 * List<BatteryResult> results = trial.run(new SplittableRandom(42), Path.of("run"), bytes -> {});
 * }</pre>
 *
 * @param generator the generator's name, for the record
 * @param seed the seed that it was given, for the record, or null if it takes none
 * @param feed how its outputs become bytes
 * @param command the program and its arguments, which no shell sees
 */
public record Trial(String generator, @Nullable Long seed, Feed feed, List<String> command) {
  private static final int BLOCK = 1 << 16;

  /** Checks that there is a program, and that the name fits on a line. */
  public Trial {
    command = List.copyOf(command);
    if (command.isEmpty()) {
      throw new IllegalArgumentException("command must name a program, but was empty");
    }
    if (!generator.matches("\\P{Cc}+")) {
      throw new IllegalArgumentException("generator must be a name on one line");
    }
  }

  /** Returns the record with which this trial's file starts. */
  public RunRecord record() {
    String seedText = seed == null ? "" : seed.toString();
    return new RunRecord(generator, seedText, feed.toString(), RunRecord.quote(command), null);
  }

  /**
   * Feeds the program until it ends, and judges what it printed. Neither it nor its descendants
   * outlive this call or this JVM. If the generator throws, the program is ended and the exception
   * is passed on.
   *
   * @param source the generator, which is called from another thread
   * @param file a new file for the record and the program's output and errors, written as they come
   * @param progress told the size of each block that the program takes
   * @return a result for each battery that the program ran, and at least one
   * @throws IOException if the file exists or cannot be written, or the program cannot be started
   *     or prints more than {@link BatteryResult#MAX_BYTES}
   */
  public List<BatteryResult> run(RandomGenerator source, Path file, LongConsumer progress)
      throws IOException, InterruptedException {
    AtomicLong fed = new AtomicLong();
    AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
    Process program;
    Thread feeder;
    try (ProcessWatchdog watchdog = new ProcessWatchdog()) {
      program = start(file);
      watchdog.watch(program.toHandle());
      LongConsumer count = progress.andThen(fed::addAndGet);
      feeder = new Thread(() -> pour(source, program.getOutputStream(), count), "aleator-feed");
      feeder.setDaemon(true);
      feeder.setUncaughtExceptionHandler((thread, failure) -> thrown.set(failure));
      feeder.start();
      while (!program.waitFor(50, TimeUnit.MILLISECONDS) && thrown.get() == null) {
        checkSize(file);
      }
    }
    if (thrown.get() instanceof RuntimeException failure) {
      throw failure;
    } else if (thrown.get() != null) {
      throw new IllegalStateException("the generator failed", thrown.get());
    }
    feeder.join(10_000);
    Files.writeString(file, RunRecord.footer(program.exitValue(), fed.get()), APPEND, SYNC);
    checkSize(file);
    return BatteryResult.parse(new String(Files.readAllBytes(file), UTF_8), ReadOptions.DEFAULT);
  }

  private Process start(Path file) throws IOException {
    Files.writeString(file, record().header(), CREATE_NEW);
    try {
      return new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.appendTo(file.toFile()))
          .start();
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
  }

  /** Never closes the pipe: at the end of their input, dieharder and PractRand exit with 0. */
  private void pour(RandomGenerator source, OutputStream pipe, LongConsumer progress) {
    byte[] block = new byte[BLOCK];
    try {
      while (true) {
        feed.fill(source, block);
        pipe.write(block);
        progress.accept(BLOCK);
      }
    } catch (IOException closed) {
      // The program has read all that it wants.
    }
  }

  private void checkSize(Path file) throws IOException {
    if (Files.size(file) > BatteryResult.MAX_BYTES) {
      throw new IOException(command.get(0) + " wrote over 16 MB to " + file
          + ", which no battery does; check the command");
    }
  }
}
