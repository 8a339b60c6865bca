package org.aleator.devices.camera.feed;

import com.github.sarxos.webcam.WebcamLockException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.CameraThreads;
import org.aleator.devices.camera.driver.CameraTrouble;
import org.jspecify.annotations.Nullable;

/** Makes every call to a camera on one daemon thread, so that a call that hangs can be left. */
final class DeviceThread {
  private final Supplier<String> camera;
  private final ThreadPoolExecutor executor =
      new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::create);
  private volatile @Nullable Thread thread;

  /** Takes the source of the camera's name, for messages. */
  DeviceThread(Supplier<String> camera) {
    this.camera = camera;
  }

  /**
   * The provider marks a read with an inheritable thread-local value, which spares a driver that
   * asks for a SecureRandom from waiting for itself.
   */
  private Thread create(Runnable task) {
    Thread created = CameraThreads.create("aleator-camera", task, /* inheritsThreadLocals= */ true);
    thread = created;
    return created;
  }

  <T> Future<T> start(Callable<T> call) {
    return executor.submit(call);
  }

  /** Lets the thread end after the calls that it has been given, and waits for that. */
  void finish(Deadline deadline) {
    executor.shutdown();
    Thread last = thread;
    try {
      if (last != null) {
        TimeUnit.NANOSECONDS.timedJoin(last, deadline.remaining().toNanos());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  <T> T await(Future<T> call, Deadline deadline) throws DeviceException {
    try {
      return call.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw CameraTrouble.STALLED.of(camera.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeviceException("the wait for the camera was interrupted", "try again", e);
    } catch (ExecutionException e) {
      throw explain(e.getCause() == null ? e : e.getCause(), camera.get());
    }
  }

  /** Turns whatever a driver threw into a cause and a cure. */
  static DeviceException explain(Throwable thrown, String camera) {
    Throwable cause = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
    if (cause instanceof DeviceException known) {
      return known;
    }
    for (; cause != null; cause = cause.getCause()) {
      if (cause instanceof WebcamLockException) {
        return CameraTrouble.BUSY.of(camera);
      }
      if (cause instanceof LinkageError) {
        return new DeviceException(
            "a library that the camera driver needs did not load (" + firstLine(cause) + ")",
            "install it, or choose another driver with " + DriverChoice.SETTING,
            thrown);
      }
    }
    return new DeviceException(
        "the camera " + camera + " failed (" + firstLine(thrown) + ")",
        "reconnect it, and close other programs that use it",
        thrown);
  }

  private static String firstLine(Throwable thrown) {
    return thrown.toString().lines().findFirst().orElse("");
  }
}
