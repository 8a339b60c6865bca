package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The requests that wait for one device, the most urgent first. From the device's latest speed it
 * decides how many share a read, and which are too many. It is for one thread at a time.
 */
final class ReadQueue {
  /** What one signed block of a QCicada yields. */
  static final int LARGEST_READ = 512;

  /** A shared read should take no more than this part of the timeout, so that reseeds get in. */
  private static final double READ_SHARE = 0.25;

  /** The backlog may take this part of the timeout, so that it is served even at half the speed. */
  private static final double BACKLOG_SHARE = 0.5;

  /** Unlike a tree, it stays whole if an error strikes in the middle of a change. */
  private final NavigableSet<ReadRequest> waiting = new ConcurrentSkipListSet<>(
      Comparator.comparing(ReadRequest::urgency).thenComparingLong(ReadRequest::number));

  private final Duration timeout;
  private long waitingBytes;

  /** The size up to which requests are merged. Until a read has been timed, none are. */
  private int readBytes;

  private double mostWaitingBytes = Double.POSITIVE_INFINITY;
  private boolean latestWasFull;

  ReadQueue(Duration timeout) {
    this.timeout = timeout;
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  void add(ReadRequest request) {
    if (waiting.isEmpty()) {
      waitingBytes = 0;
    }
    waiting.add(request);
    waitingBytes += request.length();
  }

  /** Returns whether it was still waiting. */
  boolean remove(ReadRequest request) {
    boolean removed = waiting.remove(request);
    waitingBytes -= removed ? request.length() : 0;
    return removed;
  }

  /** Removes and returns the requests that the next read serves: at least one, if any waits. */
  List<ReadRequest> removeNextRead() {
    List<ReadRequest> next = new ArrayList<>();
    int bytes = 0;
    for (ReadRequest request : waiting) {
      bytes += request.length();
      if (!next.isEmpty() && bytes > readBytes) {
        break;
      }
      next.add(request);
    }
    next.forEach(this::remove);
    latestWasFull = readBytes > 0 && !waiting.isEmpty();
    return next;
  }

  /** Learns from a good read of a device that was already open. */
  void timed(int bytes, long nanos) {
    double readsInATimeout = (double) timeout.toNanos() / Math.max(1, nanos);
    readBytes = (int) Math.min(LARGEST_READ, Math.ceil(READ_SHARE * readsInATimeout * bytes));
    // A device that works in blocks would have filled a larger read in the same time.
    int bytesInARead = latestWasFull ? bytes : Math.max(bytes, readBytes);
    mostWaitingBytes = BACKLOG_SHARE * readsInATimeout * bytesInARead;
  }

  /** Starts over after a failure, which may have come from a device that has slowed down. */
  void forgetSpeed() {
    readBytes = 0;
    mostWaitingBytes = Double.POSITIVE_INFINITY;
  }

  /**
   * Removes and returns the least urgent and latest requests, until the rest can be served in time.
   * The first in line and routine reseeds always stay.
   */
  List<ReadRequest> removeExcess() {
    List<ReadRequest> excess = new ArrayList<>();
    for (ReadRequest last : waiting.descendingSet()) {
      if (waitingBytes <= mostWaitingBytes
          || last.urgency() == Urgency.ROUTINE_RESEED
          || last.equals(waiting.first())) {
        break;
      }
      excess.add(last);
      remove(last);
    }
    return excess;
  }
}
