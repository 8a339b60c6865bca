package org.aleator.generators;

import java.io.InvalidObjectException;
import java.util.Objects;
import org.aleator.generators.bulk.Conversions;
import org.aleator.generators.variates.Exponential;
import org.aleator.generators.variates.Normal;
import org.jspecify.annotations.Nullable;

/**
 * What all algorithms share. Each overrides its native output, {@link #nextInt()} or
 * {@link #nextLong()}. One that makes native words faster in bulk also overrides their {@code fill}
 * and {@link #chunkSize()}, and its other fills then convert such words.
 */
abstract class AbstractGenerator implements Generator {
  private static final long serialVersionUID = 1;

  /** Below this many values, single calls are quicker than a chunk. */
  private static final int SHORTEST_CHUNK = 64;

  private final boolean wide;
  private transient @Nullable Chunks chunks;

  AbstractGenerator(int wordBits) {
    wide = wordBits == Long.SIZE;
  }

  /** Returns how many words to make at once, up to {@link Chunks#SIZE}, or 0 for single calls. */
  int chunkSize() {
    return 0;
  }

  @Override
  public Algorithm algorithm() {
    return Catalogue.entryOf(getClass());
  }

  @Override
  public long nextLong() {
    return (long) nextInt() << 32 | Integer.toUnsignedLong(nextInt());
  }

  @Override
  public void nextBytes(byte[] bytes, int from, int to) {
    int wordBytes = wide ? Long.BYTES : Integer.BYTES;
    int whole = to - ((to - from) & (wordBytes - 1));
    if (isBulk(from, to, bytes.length) && to - from >= SHORTEST_CHUNK * wordBytes) {
      if (wide) {
        chunks().convertLongs(Conversions.LONGS_TO_BYTES, bytes, from, whole, wordBytes);
      } else {
        chunks().convertInts(Conversions.INTS_TO_BYTES, bytes, from, whole, wordBytes);
      }
    } else if (wide) {
      for (int i = from; i < whole; i += Long.BYTES) {
        Conversions.put(bytes, i, nextLong());
      }
    } else {
      for (int i = from; i < whole; i += Integer.BYTES) {
        Conversions.put(bytes, i, nextInt());
      }
    }
    if (whole < to) {
      long word = wide ? nextLong() : nextInt();
      for (int i = whole; i < to; i++, word >>>= 8) {
        bytes[i] = (byte) word;
      }
    }
  }

  @Override
  public void fill(int[] values, int from, int to) {
    if (isBulk(from, to, values.length)) {
      chunks().convertLongs(Conversions.LONGS_TO_INTS, values, from, to, 1);
      return;
    }
    for (int i = from; i < to; i++) {
      values[i] = nextInt();
    }
  }

  @Override
  public void fill(long[] values, int from, int to) {
    if (isBulk(from, to, values.length)) {
      chunks().joinInts(values, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      values[i] = nextLong();
    }
  }

  @Override
  public void fill(float[] values, int from, int to) {
    if (!isBulk(from, to, values.length)) {
      for (int i = from; i < to; i++) {
        values[i] = nextFloat();
      }
    } else if (wide) {
      chunks().convertLongs(Conversions.LONGS_TO_FLOATS, values, from, to, 1);
    } else {
      chunks().convertInts(Conversions.INTS_TO_FLOATS, values, from, to, 1);
    }
  }

  @Override
  public void fill(double[] values, int from, int to) {
    if (isBulk(from, to, values.length)) {
      chunks().convertLongs(Conversions.LONGS_TO_DOUBLES, values, from, to, 1);
      return;
    }
    for (int i = from; i < to; i++) {
      values[i] = nextDouble();
    }
  }

  @Override
  public void fillGaussian(double[] values, int from, int to) {
    if (isBulk(from, to, values.length)) {
      chunks().fillVariates(true, values, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      // Among several generators, this call costs less than nextGaussian's through an interface.
      values[i] = Normal.of(nextLong(), this);
    }
  }

  @Override
  public void fillExponential(double[] values, int from, int to) {
    if (isBulk(from, to, values.length)) {
      chunks().fillVariates(false, values, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      values[i] = Exponential.of(nextLong(), this);
    }
  }

  /** Checks a range, and tells whether to fill it by chunks. */
  final boolean isBulk(int from, int to, int length) {
    Objects.checkFromToIndex(from, to, length);
    return to - from >= SHORTEST_CHUNK && chunkSize() > 0;
  }

  final Chunks chunks() {
    if (chunks == null) {
      chunks = new Chunks(this, wide);
    }
    return chunks;
  }

  /** Returns the algorithm's name. */
  @Override
  public String toString() {
    return algorithm().name();
  }

  final Object writeReplace() {
    return new StateText.Serial(save());
  }

  /**
   * Refuses a stream that sets fields directly, since it would pass by every check of the state.
   */
  @SuppressWarnings("DoNotCallSuggester") // only serialisation calls it
  final Object readResolve() throws InvalidObjectException {
    throw new InvalidObjectException("a generator is serialised only as its saved state");
  }
}
