package org.aleator.devices.qcicada;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.serial.Waiting;
import org.jspecify.annotations.Nullable;

/**
 * Lends one thread at a time a session that is in step. There is one recovery from every fault of
 * the line: the port is closed, and the next call connects afresh.
 */
final class Connection implements AutoCloseable {
  /** Something to do with the unit. */
  @FunctionalInterface
  interface Call<T> {
    T apply(Session session, Deadline deadline) throws DeviceException;
  }

  /** Something to do with the unit that has no result. */
  @FunctionalInterface
  interface Action {
    void apply(Session session, Deadline deadline) throws DeviceException;
  }

  private final ReentrantLock lock = new ReentrantLock(true);
  private final Locator locator;
  private volatile boolean closed;
  private @Nullable Session session;

  /** Stands for the continuous stream that is running, if one is. */
  private @Nullable Object stream;

  Connection(Locator locator) {
    this.locator = locator;
  }

  <T> T call(Deadline deadline, Call<T> call) throws DeviceException {
    acquire(deadline);
    try {
      if (stream != null) {
        throw new IllegalStateException(
            "the QCicada is in continuous mode; close that stream or call stop() first");
      }
      dropIfOutOfStep();
      if (session == null) {
        session = locator.connect(deadline, () -> closed);
      }
      return call.apply(session, deadline);
    } finally {
      release();
    }
  }

  void run(Deadline deadline, Action action) throws DeviceException {
    call(deadline, (unit, limit) -> {
      action.apply(unit, limit);
      return unit;
    });
  }

  /** Starts continuous mode, and returns the token that reads and stops that stream. */
  Object startStream(Deadline deadline) throws DeviceException {
    return call(deadline, (unit, limit) -> {
      Object token = new Object();
      stream = token;
      try {
        unit.startStream(limit);
        return token;
      } catch (DeviceException e) {
        // The stream may have begun even so.
        rest();
        throw e;
      }
    });
  }

  /** Returns what has come of a stream, which is nothing only if it has been stopped. */
  byte[] readStream(Object token, Deadline deadline) throws DeviceException {
    acquire(deadline);
    try {
      if (session == null || !token.equals(stream)) {
        return new byte[0];
      }
      byte[] buffer = new byte[4096];
      int count = session.link().receive(buffer, 0, buffer.length, deadline);
      if (count == 0) {
        throw new DeviceException(
            "the stream from " + session + " has stopped delivering bytes",
            "run " + session.command("status"));
      }
      return Arrays.copyOf(buffer, count);
    } finally {
      release();
    }
  }

  /** Stops the stream that has this token, or with none whichever is running. */
  void stopStream(@Nullable Object token, Deadline deadline) throws DeviceException {
    if (closed) {
      return;
    }
    acquire(deadline);
    try {
      if (session != null && stream != null && (token == null || token.equals(stream))) {
        stream = null;
        session.stopStream(deadline);
      }
    } finally {
      release();
    }
  }

  /** Frees the port until the next call. */
  void rest() {
    lock.lock();
    try {
      if (session != null) {
        if (stream != null) {
          session.link().abandonStream();
        }
        session.close();
      }
      session = null;
      stream = null;
    } finally {
      lock.unlock();
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** Also ends a call that another thread is waiting in. */
  @Override
  public void close() {
    closed = true;
    rest();
  }

  private void acquire(Deadline deadline) throws DeviceException {
    try {
      if (!lock.tryLock(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
        throw new DeviceException(
            "other threads kept the QCicada busy for " + deadline, "raise aleator.timeout");
      }
    } catch (InterruptedException e) {
      throw Waiting.interrupted(Port.QCICADA);
    }
    if (closed) {
      lock.unlock();
      throw Link.closed();
    }
  }

  private void release() {
    try {
      dropIfOutOfStep();
    } finally {
      lock.unlock();
    }
  }

  private void dropIfOutOfStep() {
    if (session != null && stream == null && !session.link().inStep()) {
      rest();
    }
  }
}
