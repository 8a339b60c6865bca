package org.aleator.generators;

import java.math.BigInteger;
import jdk.internal.util.random.RandomSupport.RandomGeneratorProperties;

/**
 * O'Neill's PCG XSL-RR 128/64 (2014), the generator of NumPy's {@code default_rng}. Its period is
 * 2^128, on each of 2^127 streams.
 *
 * <pre>{@code
 * long word = new Pcg64(42).nextLong();
 * }</pre>
 *
 * <p>{@link #jump()} is NumPy's {@code jumped()}, and {@link #advance} its {@code advance}.
 */
@RandomGeneratorProperties(name = "Pcg64", group = "PCG", i = 128, equidistribution = 1)
public final class Pcg64 extends AbstractGenerator implements AdvanceableSplittable {
  private static final long serialVersionUID = 1;

  private long high;
  private long low;
  private final long incrementHigh;
  private final long incrementLow;

  /** Seeds from the operating system. */
  public Pcg64() {
    this(Seed.fresh());
  }

  /** Seeds as NumPy does, reading the seed as unsigned. */
  public Pcg64(long seed) {
    this(SeedSequence.of(seed));
  }

  /** Seeds from the digest of any number of bytes. */
  public Pcg64(byte[] seed) {
    this(Seed.of(seed));
  }

  /** Seeds as NumPy's {@code PCG64(sequence)} does. */
  public Pcg64(SeedSequence sequence) {
    this(Pcg.seed(sequence));
  }

  Pcg64(StateSource source) {
    super(Long.SIZE);
    high = source.word(Long.SIZE);
    low = source.word(Long.SIZE);
    incrementHigh = source.word(Long.SIZE);
    incrementLow = source.odd("incLo");
  }

  @Override
  public long nextLong() {
    long product = low * Pcg.WIDE_LOW;
    long upper = WideProduct.high(low, Pcg.WIDE_LOW) + low * Pcg.WIDE_HIGH + incrementHigh;
    high = high * Pcg.WIDE_LOW + (upper + Unsigned.carry(product, incrementLow));
    low = product + incrementLow;
    return Long.rotateRight(high ^ low, (int) (high >>> 58));
  }

  @Override
  public void advance(BigInteger distance) {
    BigInteger next = Pcg.advance(distance, Unsigned.join(Pcg.WIDE_HIGH, Pcg.WIDE_LOW), state());
    high = Unsigned.word(next, 1);
    low = Unsigned.word(next, 0);
  }

  @Override
  public long[] state() {
    return new long[] {high, low, incrementHigh, incrementLow};
  }

  @Override
  public Pcg64 copy() {
    return new Pcg64(new RawState(state()));
  }

  @Override
  public Pcg64 split(SplittableGenerator source) {
    return new Pcg64(new Seed(source));
  }
}
