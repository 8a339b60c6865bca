package org.aleator.conformance.crush;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.aleator.conformance.crush.checks.WordReader.ByteSource;
import org.aleator.generators.Generators;

/** Good and bad data for the battery. */
final class TestStreams {
  private TestStreams() {}

  /** Returns the words of a line of smallcrush.csv. */
  static IntSupplier words(String name, long seed) {
    return switch (name) {
      case "splitmix" -> halves(new SplittableRandom(seed));
      case "gapless" -> {
        IntSupplier good = words("splitmix", seed);
        yield () -> good.getAsInt() | 0x200;
      }
      case "xorshift" ->
        iterate(seed, x -> {
          int first = x ^ (x << 13);
          int second = first ^ (first >>> 17);
          return second ^ (second << 5);
        });
      case "lcg" -> iterate(seed, x -> 69069 * x + 1);
      case "randu" -> iterate(2 * seed, x -> 65539 * x); // Its 31 bits are the word's highest.
      case "jrandom" -> new Random(seed)::nextInt;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static IntSupplier iterate(long seed, IntUnaryOperator step) {
    int[] state = {(int) seed};
    return () -> {
      state[0] = step.applyAsInt(state[0]);
      return state[0];
    };
  }

  /** Returns the low half of each output, then the high half. */
  private static IntSupplier halves(RandomGenerator generator) {
    return new IntSupplier() {
      private long output;
      private boolean high = true;

      @Override
      public int getAsInt() {
        high = !high;
        output = high ? output >>> 32 : generator.nextLong();
        return (int) output;
      }
    };
  }

  /** Returns the words in little-endian order, without end. */
  static ByteSource source(IntSupplier words) {
    return (into, count) -> {
      ByteBuffer buffer = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < count; i += Integer.BYTES) {
        buffer.putInt(i, words.getAsInt());
      }
      return count;
    };
  }

  /** Returns one of four good generators, which the seed chooses. */
  static ByteSource good(int seed) {
    String[] names = {"Xoshiro256pp", "Pcg64", "Sfc64", "Philox4x64"};
    return source(Generators.of(names[seed % names.length], seed));
  }

  /** Returns a generator's bytes, without end. */
  static ByteSource source(RandomGenerator generator) {
    ByteBuffer block = ByteBuffer.allocate(1 << 14).limit(0);
    return (into, count) -> {
      int done = 0;
      while (done < count) {
        if (!block.hasRemaining()) {
          generator.nextBytes(block.clear().array());
        }
        int more = Math.min(count - done, block.remaining());
        block.get(into, done, more);
        done += more;
      }
      return count;
    };
  }

  /** Returns a capture of the top 16 or all 32 bits of each word. */
  static byte[] capture(IntSupplier words, int bits, ByteOrder order, int bytes) {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(order);
    while (buffer.hasRemaining()) {
      if (bits == Short.SIZE) {
        buffer.putShort((short) (words.getAsInt() >>> Short.SIZE));
      } else {
        buffer.putInt(words.getAsInt());
      }
    }
    return buffer.array();
  }
}
