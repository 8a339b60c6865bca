package org.aleator.generators.lanes;

import java.util.random.RandomGenerator;
import org.aleator.generators.Generators;
import org.aleator.generators.Xoshiro256pp;
import org.aleator.generators.bulk.Kernel;
import org.aleator.generators.variates.Normal;

/**
 * Numbered streams of {@link Xoshiro256pp}, one in each lane, that give the values of their scalar
 * generators. Each word of the state has an array of its own, so HotSpot steps many lanes with one
 * vector instruction. Not thread-safe.
 */
public final class XoshiroStreams {
  /** The generator whose streams these are. */
  public static final String ALGORITHM = "Xoshiro256pp";

  private final long[] s0;
  private final long[] s1;
  private final long[] s2;
  private final long[] s3;
  private final long[] words;
  private final SingleLane single = new SingleLane();

  /** Makes room for so many lanes. */
  public XoshiroStreams(int lanes) {
    s0 = new long[lanes];
    s1 = new long[lanes];
    s2 = new long[lanes];
    s3 = new long[lanes];
    words = new long[lanes];
  }

  /** Tells whether this JVM can step lanes faster than it steps one generator. */
  public static boolean areFast() {
    return Kernel.canVectorise();
  }

  /** Returns the number of lanes. */
  public int lanes() {
    return words.length;
  }

  /** Puts a lane at the start of {@link Generators#stream}. */
  public void start(int lane, long seed, long index) {
    long[] state = Generators.stream(ALGORITHM, seed, index).state();
    s0[lane] = state[0];
    s1[lane] = state[1];
    s2[lane] = state[2];
    s3[lane] = state[3];
  }

  /** Returns one lane's next word. */
  public long nextLong(int lane) {
    step(s0, s1, s2, s3, words, lane);
    return words[lane];
  }

  /** Writes the next normal value of each of the first lanes, as many as the row has. */
  public void nextGaussians(double[] row) {
    stepAll(s0, s1, s2, s3, words, row.length);
    int lane = Normal.convert(words, 0, row.length, row, 0);
    while (lane < row.length) {
      single.lane = lane;
      row[lane] = Normal.of(words[lane], single);
      lane++;
      lane += Normal.convert(words, lane, row.length, row, lane);
    }
  }

  private static void stepAll(long[] s0, long[] s1, long[] s2, long[] s3, long[] words, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      step(s0, s1, s2, s3, words, lane);
    }
  }

  private static void step(long[] s0, long[] s1, long[] s2, long[] s3, long[] words, int lane) {
    long a = s0[lane];
    long b = s1[lane];
    long c = s2[lane] ^ a;
    long d = s3[lane];
    words[lane] = Long.rotateLeft(a + d, 23) + a;
    s0[lane] = a ^ d ^ b;
    s1[lane] = b ^ c;
    s2[lane] = c ^ b << 17;
    s3[lane] = Long.rotateLeft(d ^ b, 45);
  }

  /** The lane whose word fell outside the ziggurat's rectangles, and so needs more words. */
  private final class SingleLane implements RandomGenerator {
    private int lane;

    @Override
    public long nextLong() {
      return XoshiroStreams.this.nextLong(lane);
    }
  }
}
