package org.aleator.cli.terminal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.security.ProviderException;
import org.aleator.devices.DeviceException;

/** Ends a command with an exit code and one sentence that gives the cause and the cure. */
public final class Failure extends RuntimeException {
  /** The exit code of data that failed its test. */
  public static final int TEST_FAILED = 1;

  /** The exit code of bad usage or input. */
  public static final int BAD_INPUT = 2;

  /** The exit code of a device or an outside tool that failed. */
  public static final int DEVICE_FAILED = 3;

  /** The exit code of a fault in Aleator itself (EX_SOFTWARE), never to be taken for a verdict. */
  public static final int BUG = 70;

  private static final long serialVersionUID = 1;

  private final int exit;

  private Failure(int exit, String message) {
    super(message);
    this.exit = exit;
  }

  /** Returns the failure for bad usage or input. */
  public static Failure badInput(String message) {
    return new Failure(BAD_INPUT, message);
  }

  /** Returns the failure of a device or an outside tool. */
  public static Failure outside(String message) {
    return new Failure(DEVICE_FAILED, message);
  }

  /** Tells the user why a command ended, and returns its exit code. */
  public static int report(Throwable thrown, Terminal terminal) {
    Throwable cause = thrown instanceof UncheckedIOException e ? e.getCause() : thrown;
    if (cause instanceof StandardOutput.ReaderLeft) {
      return 0;
    }
    Failure failure = explain(cause == null ? thrown : cause);
    terminal.say(String.valueOf(failure.getMessage()));
    if (failure.exit == BUG) {
      thrown.printStackTrace(terminal.err());
    }
    return failure.exit;
  }

  private static Failure explain(Throwable thrown) {
    String message = requireNonNullElse(thrown.getMessage(), thrown.toString());
    if (thrown instanceof Failure failure) {
      return failure;
    } else if (thrown instanceof DeviceException || thrown instanceof ProviderException) {
      return outside(message);
    } else if (thrown instanceof NoSuchFileException e) {
      return badInput(e.getFile() + " does not exist; check the name");
    } else if (thrown instanceof AccessDeniedException e) {
      return badInput("no permission for " + e.getFile() + "; check its owner and mode");
    } else if (thrown instanceof IllegalArgumentException || thrown instanceof IOException) {
      return badInput(message);
    } else if (thrown instanceof OutOfMemoryError) {
      return badInput("out of memory; " + Heap.cure(2.0 * Runtime.getRuntime().maxMemory()));
    }
    return new Failure(BUG, "this is a bug in Aleator; please report it with the trace below");
  }
}
