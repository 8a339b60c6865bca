package org.aleator.conformance.sts;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for data that occurs twice, as in a capture that was saved twice. The 15 tests see one
 * stream at a time, and so cannot. A match is of 128 bits, or of the whole of a shorter stream,
 * which a good source never gives. Memory is bounded.
 */
final class RepeatSearch {
  private static final int MOST_KEPT = 1 << 14;
  private static final int WINDOW_BYTES = 16;

  /** An odd multiplier that carries every bit upwards: 2^64 divided by the golden ratio. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  private record Window(long high, long low) {}

  /** The start of each of the first streams, with its number. */
  private final Map<Window, Long> openings = new HashMap<>();

  /**
   * Windows chosen by their content, so that a copy is chosen wherever it lies, with their streams.
   * Whenever there are too many, the choice is halved.
   */
  private final Map<Window, Long> landmarks = new HashMap<>();

  private int rarity = 6;
  private long streams;
  private @Nullable String found;

  /** Takes the next stream, in whose last byte the unused bits are zero. */
  void add(byte[] stream, int bits) {
    if (found != null) {
      return;
    }
    streams++;
    ByteBuffer start =
        ByteBuffer.allocate(WINDOW_BYTES).put(stream, 0, Math.min(WINDOW_BYTES, (bits + 7) / 8));
    Window opening = new Window(start.getLong(0), start.getLong(8));
    Long earlier = openings.size() < MOST_KEPT
        ? openings.putIfAbsent(opening, streams)
        : openings.get(opening);
    if (earlier == null) {
      earlier = searchInside(stream, bits / 8);
    }
    if (earlier != null) {
      found = earlier == streams
          ? String.format(Locale.ROOT, "stream %,d holds the same data twice", streams)
          : String.format(Locale.ROOT, "stream %,d repeats data of stream %,d", streams, earlier);
    }
  }

  Optional<String> found() {
    return Optional.ofNullable(found);
  }

  private @Nullable Long searchInside(byte[] stream, int bytes) {
    long high = 0;
    long low = 0;
    for (int i = 0; i < bytes; i++) {
      high = (high << 8) | (low >>> 56);
      low = (low << 8) | (stream[i] & 0xff);
      if (isLandmark(low) && i >= WINDOW_BYTES - 1) {
        Long earlier = landmarks.putIfAbsent(new Window(high, low), streams);
        if (earlier != null) {
          return earlier;
        }
        if (landmarks.size() > MOST_KEPT) {
          rarity++;
          landmarks.keySet().removeIf(window -> !isLandmark(window.low));
        }
      }
    }
    return null;
  }

  private boolean isLandmark(long low) {
    return (low * SPREAD) >>> -rarity == 0;
  }
}
