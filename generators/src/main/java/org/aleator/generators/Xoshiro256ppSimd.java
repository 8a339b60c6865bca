package org.aleator.generators;

import java.math.BigInteger;
import java.util.Objects;
import jdk.internal.util.random.RandomSupport.RandomGeneratorProperties;
import org.aleator.generators.bulk.XoshiroLoops;

/**
 * 32 lanes of {@link Xoshiro256pp} side by side: the first choice for filling arrays.
 *
 * <pre>{@code
 * double[] values = new double[4096];
 * new Xoshiro256ppSimd(42).fill(values);
 * }</pre>
 *
 * <p>Output n comes from lane n mod 32, and lane k is the scalar generator of the same seed after k
 * jumps. A jump moves every lane 32 jumps on, past all the others. The period is 32 (2^256 - 1).
 */
@RandomGeneratorProperties(
    name = "Xoshiro256ppSimd",
    group = "Xoshiro",
    i = 256,
    j = 1,
    k = 5,
    equidistribution = 1)
public final class Xoshiro256ppSimd extends AbstractGenerator implements Advanceable {
  private static final long serialVersionUID = 1;

  private final transient JumpedLanes lanes;

  /** Seeds from the operating system. */
  public Xoshiro256ppSimd() {
    this(Seed.fresh());
  }

  /** Seeds lane 0 as {@link Xoshiro256pp#Xoshiro256pp(long)} does. */
  public Xoshiro256ppSimd(long seed) {
    this(Seed.asJdkXoshiro(seed));
  }

  /** Seeds from the digest of any number of bytes. */
  public Xoshiro256ppSimd(byte[] seed) {
    this(Seed.of(seed));
  }

  Xoshiro256ppSimd(StateSource source) {
    super(Long.SIZE);
    lanes = new JumpedLanes(new Xoshiro256pp(source), source);
  }

  private Xoshiro256ppSimd(JumpedLanes lanes) {
    super(Long.SIZE);
    this.lanes = lanes;
  }

  @Override
  public long nextLong() {
    int lane = lanes.next();
    return XoshiroLoops.step(lanes.words, lane, lane);
  }

  @Override
  public void fill(long[] values, int from, int to) {
    lanes.fill(this, XoshiroLoops.LONGS, values, from, to);
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int end = lanes.endOfRow(from, to); from < end; from++) {
      values[from] = nextDouble();
    }
    for (int i = lanes.fillRows(XoshiroLoops.DOUBLES, values, from, to); i < to; i++) {
      values[i] = nextDouble();
    }
  }

  @Override
  int chunkSize() {
    return lanes.chunkSize();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException also if it is at least 1/32 of a jump but less than a jump,
   *     since lanes would then land on values of other lanes
   */
  @Override
  public void advance(BigInteger distance) {
    lanes.advance(distance);
  }

  @Override
  public long[] state() {
    return lanes.state();
  }

  @Override
  public Xoshiro256ppSimd copy() {
    return new Xoshiro256ppSimd(new JumpedLanes(lanes));
  }
}
