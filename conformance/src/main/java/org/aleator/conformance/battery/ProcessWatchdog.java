package org.aleator.conformance.battery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a program and its descendants when this JVM ends, however that happens.
 *
 * <p>No code of ours runs after SIGKILL, so the watching is done by a second, small JVM that holds
 * the other end of a pipe. The system closes our end when we die.
 */
final class ProcessWatchdog implements AutoCloseable {
  private final Process watcher;
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private final Thread hook = new Thread(this::stop, "aleator-battery-stop");

  /** Returns once the watcher is ready. */
  ProcessWatchdog() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx32m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        ownLocation(),
        ProcessWatchdog.class.getName());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    watcher = builder.redirectError(Redirect.DISCARD).start();
    if (watcher.getInputStream().read() < 0) {
      throw new IOException("cannot start the watchdog: " + String.join(" ", builder.command()));
    }
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      stop();
      throw new IOException("stopped before the next run began", shuttingDown);
    }
  }

  private static String ownLocation() throws IOException {
    try {
      var source = ProcessWatchdog.class.getProtectionDomain().getCodeSource();
      return Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | RuntimeException e) {
      throw new IOException("aleator-conformance must be a plain jar file to run a battery", e);
    }
  }

  void watch(ProcessHandle program) throws IOException {
    family.add(program);
    DataOutputStream pipe = new DataOutputStream(watcher.getOutputStream());
    pipe.writeLong(program.pid());
    pipe.flush();
  }

  /** Ends the program, if it still runs, and whatever it left behind. */
  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does no harm.
    }
  }

  private void stop() {
    kill(family);
    try {
      watcher.getOutputStream().close();
      watcher.waitFor(10, TimeUnit.SECONDS);
    } catch (IOException gone) {
      // Ctrl-C reaches the watcher too, and it has done its work.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Descendants are remembered, because one whose parent has ended can no longer be traced. */
  private static void trace(Set<ProcessHandle> family) {
    family.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(family)) {
      member.descendants().forEach(family::add);
    }
  }

  /** Each trace reads the whole process table, so they thin out once a wrapper has had time. */
  private static void keepTracing(Set<ProcessHandle> family) {
    for (long millis = 20; !family.isEmpty(); millis = Math.min(2 * millis, 3000)) {
      trace(family);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
  }

  private static void kill(Set<ProcessHandle> family) {
    trace(family);
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** The watcher: reads a process ID, and ends that family when standard input ends. */
  public static void main(String[] arguments) throws IOException {
    Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> kill(family)));
    System.out.println();
    try (DataInputStream pipe = new DataInputStream(System.in)) {
      ProcessHandle.of(pipe.readLong()).ifPresent(family::add);
      new Thread(() -> keepTracing(family)).start();
      pipe.readAllBytes();
    } finally {
      System.exit(0);
    }
  }
}
