package org.aleator.testing.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Platform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/**
 * A generator that streams over a pseudo-terminal as fast as it is read, as a USB one does. Its
 * noise is seeded, not secret. Thread-safe.
 *
 * <pre>{@code
 * try (SimulatedGenerator generator = SimulatedGenerator.plugIn(folder)) {
 *   System.setProperty("aleator.serial.port", generator.port());
 * }
 * }</pre>
 */
public final class SimulatedGenerator implements AutoCloseable {
  private static final AtomicLong SEEDS = new AtomicLong();

  private final Path link;
  private final StringBuilder received = new StringBuilder();
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private Supplier<byte[]> pieces = noise();
  private byte[] unsent = new byte[0];
  private String awaited = "";
  private boolean stalled;
  private @Nullable PseudoTerminal terminal;

  private SimulatedGenerator(Path link) {
    this.link = link;
  }

  /** Starts a healthy one, with its port in a folder. On Windows it skips the calling test. */
  public static SimulatedGenerator plugIn(Path folder) throws IOException {
    Assumptions.assumeFalse(Platform.isWindows(), "Windows has no pseudo-terminals");
    SimulatedGenerator generator = new SimulatedGenerator(folder.resolve("port"));
    generator.replug();
    return generator;
  }

  /** Returns pieces of noise that no other call has given. */
  public static Supplier<byte[]> noise() {
    SplittableRandom random = new SplittableRandom(SEEDS.incrementAndGet());
    return () -> {
      byte[] piece = new byte[4096];
      random.nextBytes(piece);
      return piece;
    };
  }

  /** Returns its port: a link that exists only while it is plugged in. */
  public String port() {
    return link.toString();
  }

  /** Switches to sending these pieces, one after another. */
  public synchronized void stream(Supplier<byte[]> pieces) {
    this.pieces = pieces;
    unsent = new byte[0];
    stalled = false;
    sent.reset();
  }

  /** Sends nothing more until it has received this text. */
  public synchronized void awaitCommand(String command) {
    awaited = command;
  }

  /** Returns all that it has received, one character a byte. */
  public synchronized String received() {
    return received.toString();
  }

  /** Returns what it has sent since the last {@link #stream}. */
  public synchronized byte[] sent() {
    return sent.toByteArray();
  }

  /** Returns whether the operating system's buffer has filled since the last {@link #stream}. */
  public synchronized boolean stalled() {
    return stalled;
  }

  /** Hangs up and removes the port. */
  public synchronized void unplug() throws IOException {
    // The link goes first: the terminal's number may at once be given to a stranger.
    Files.deleteIfExists(link);
    if (terminal != null) {
      terminal.close();
      terminal = null;
    }
  }

  /** Comes back under the same port name, on a new pseudo-terminal. */
  public synchronized void replug() throws IOException {
    unplug();
    PseudoTerminal plugged = new PseudoTerminal();
    terminal = plugged;
    Files.createSymbolicLink(link, plugged.path());
    Thread server = new Thread(
        () -> {
          while (serve(plugged)) {
            LockSupport.parkNanos(200_000);
          }
        },
        "simulated generator");
    server.setDaemon(true);
    server.start();
  }

  /** Takes input and sends what fits, and returns whether that terminal is still in use. */
  private synchronized boolean serve(PseudoTerminal plugged) {
    if (!plugged.equals(terminal)) {
      return false;
    }
    received.append(new String(plugged.read(0), ISO_8859_1));
    if (received.indexOf(awaited) >= 0) {
      unsent = unsent.length == 0 ? pieces.get() : unsent;
      int count = plugged.write(unsent);
      stalled |= count < unsent.length;
      sent.write(unsent, 0, count);
      unsent = Arrays.copyOfRange(unsent, count, unsent.length);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    unplug();
  }
}
