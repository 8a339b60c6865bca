package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.worker.Handover;
import org.aleator.provider.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The thread that serves one device's queue, and exists only while there is work. No other thread
 * touches the device, so a caller's interrupt cannot reach it, and a driver that hangs costs
 * callers no more than their deadline.
 *
 * <p>A request may wait one timeout for its turn, and its read may take another. Only the second
 * counts against the device.
 */
public final class DeviceWorker {
  /** How long the device stays open for a caller who may well ask again. */
  private static final int LINGER_SECONDS = 1;

  private final DeviceConnection device;
  private final Duration timeout;

  // The monitor guards these, and is never held during a call to the driver.
  private final ReadQueue queue;
  private long arrivals;
  private @Nullable Thread thread;
  private boolean lingers;
  private boolean closed;

  /** When the thread's present step counts as hung. Null while the thread has nothing to do. */
  private @Nullable Deadline step;

  /** Makes the worker, without a thread yet. */
  public DeviceWorker(DeviceConnection device, Duration timeout) {
    this.device = device;
    this.timeout = timeout;
    queue = new ReadQueue(timeout);
  }

  DeviceConnection device() {
    return device;
  }

  /** Queues a read, whose result {@link #collect} must then be given. */
  synchronized ReadRequest request(int length, Urgency urgency) {
    if (step == null) {
      step = Deadline.after(timeout);
    }
    ReadRequest request = new ReadRequest(
        arrivals++, length, urgency, Deadline.after(timeout), new CompletableFuture<>());
    try {
      if (closed) {
        throw closedError();
      }
      wake();
      queue.add(request);
      turnAwayExcess();
    } catch (DeviceException e) {
      request.result().completeExceptionally(e);
    }
    return request;
  }

  private void wake() throws DeviceException {
    notifyAll();
    if (thread != null && thread.isAlive()) {
      return;
    }
    try {
      thread = Threads.daemon("aleator-" + device.id(), this::work);
      thread.start();
    } catch (OutOfMemoryError | SecurityException e) {
      step = null;
      throw device.failed(new DeviceException(
          "no thread could be started for " + device.description() + " (" + e + ")",
          "raise the limit on threads, or let Aleator's jars start them",
          e));
    }
  }

  private void turnAwayExcess() {
    for (ReadRequest request : queue.removeExcess()) {
      request.result().completeExceptionally(device.whyNoTurn());
    }
  }

  /**
   * Waits for a read.
   *
   * @throws IllegalArgumentException if one of the device's settings has a bad value
   */
  byte[] collect(ReadRequest request) throws DeviceException {
    try {
      try {
        return Handover.await(request.result(), request.turn());
      } catch (TimeoutException e) {
        return Handover.await(request.result(), restOfRead(request));
      }
    } catch (TimeoutException e) {
      request.result().cancel(false);
      throw hung();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IllegalArgumentException badSetting) {
        throw badSetting;
      }
      throw e.getCause() instanceof DeviceException failure
          ? failure
          : device.broke(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Returns the deadline of the read that has taken a request, or gives the request up. */
  private synchronized Deadline restOfRead(ReadRequest request) throws DeviceException {
    if (queue.remove(request)) {
      throw step != null && step.passed() ? hung() : device.whyNoTurn();
    }
    return step != null ? step : request.turn();
  }

  private DeviceException hung() {
    return device.failed(new DeviceException(
        device.description() + " did not answer within " + Deadline.after(timeout),
        "check the device, request fewer bytes, or raise aleator.timeout"));
  }

  private void work() {
    do {
      for (List<ReadRequest> next = nextRead(); !next.isEmpty(); next = nextRead()) {
        serve(next);
      }
      device.rest();
    } while (!retire());
  }

  /** Returns nothing once it is time to let go of the device. */
  private synchronized List<ReadRequest> nextRead() {
    Deadline idle = Deadline.after(Duration.ofSeconds(lingers ? LINGER_SECONDS : 0));
    while (queue.isEmpty() && !closed && !idle.passed()) {
      step = null;
      Threads.waitOn(this, idle);
    }
    step = Deadline.after(timeout);
    List<ReadRequest> next = queue.removeNextRead();
    lingers = next.stream().anyMatch(request -> request.urgency() != Urgency.ROUTINE_RESEED);
    return next;
  }

  private void serve(List<ReadRequest> requests) {
    try {
      byte[] entropy =
          read(requests.stream().mapToInt(request -> request.length()).sum());
      int from = 0;
      for (ReadRequest request : requests) {
        byte[] share = Arrays.copyOfRange(entropy, from, from + request.length());
        from += request.length();
        if (!request.result().complete(share)) {
          Arrays.fill(share, (byte) 0);
        }
      }
      Arrays.fill(entropy, (byte) 0);
    } catch (DeviceException | RuntimeException | Error e) {
      synchronized (this) {
        queue.forgetSpeed();
      }
      requests.forEach(request -> request.result().completeExceptionally(e));
    }
  }

  private byte[] read(int length) throws DeviceException {
    try {
      boolean wasOpen = device.isOpen();
      long start = System.nanoTime();
      byte[] entropy = device.read(length, timeout);
      if (wasOpen) {
        timed(length, System.nanoTime() - start);
      }
      return entropy;
    } finally {
      // Whoever has waited for a routine reseed finds the device free for other programs.
      if (expectsNoRead()) {
        device.rest();
      }
    }
  }

  private synchronized void timed(int length, long nanos) {
    queue.timed(length, nanos);
    turnAwayExcess();
  }

  private synchronized boolean expectsNoRead() {
    return !lingers && queue.isEmpty();
  }

  /** Returns whether this thread is done. Otherwise a request has come in the meantime. */
  private boolean retire() {
    synchronized (this) {
      if (!queue.isEmpty()) {
        return false;
      }
      if (!closed) {
        thread = null;
        step = null;
        return true;
      }
    }
    device.close();
    return true;
  }

  /** Lets go of the device for good, after the read that is under way, and ends the thread. */
  public void close() {
    Thread last;
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      while (!queue.isEmpty()) {
        queue.removeNextRead().forEach(each -> each.result().completeExceptionally(closedError()));
      }
      try {
        if (thread != null || device.isConfigured()) {
          wake();
        }
      } catch (DeviceException e) {
        thread = null;
        device.warnNotClosed(e.problem());
      }
      last = thread;
    }
    if (last != null && !Threads.awaitEnd(last)) {
      device.warnNotClosed("its driver does not answer");
    }
  }

  private static DeviceException closedError() {
    return new DeviceException("the provider is closed", "make a new one");
  }
}
