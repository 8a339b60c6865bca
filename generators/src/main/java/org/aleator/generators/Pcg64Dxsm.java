package org.aleator.generators;

import java.math.BigInteger;
import jdk.internal.util.random.RandomSupport.RandomGeneratorProperties;

/**
 * PCG with the stronger DXSM output, NumPy's {@code PCG64DXSM}. Its period is 2^128, on each of
 * 2^127 streams.
 *
 * <pre>{@code
 * long word = new Pcg64Dxsm(42).nextLong();
 * }</pre>
 *
 * <p>{@link #jump()} is NumPy's {@code jumped()}, and {@link #advance} its {@code advance}.
 */
@RandomGeneratorProperties(name = "Pcg64Dxsm", group = "PCG", i = 128, equidistribution = 1)
public final class Pcg64Dxsm extends AbstractGenerator implements AdvanceableSplittable {
  private static final long serialVersionUID = 1;
  private static final long MULTIPLIER = 0xda942042e4dd58b5L;

  private long high;
  private long low;
  private final long incrementHigh;
  private final long incrementLow;

  /** Seeds from the operating system. */
  public Pcg64Dxsm() {
    this(Seed.fresh());
  }

  /** Seeds as NumPy does, reading the seed as unsigned. */
  public Pcg64Dxsm(long seed) {
    this(SeedSequence.of(seed));
  }

  /** Seeds from the digest of any number of bytes. */
  public Pcg64Dxsm(byte[] seed) {
    this(Seed.of(seed));
  }

  /** Seeds as NumPy's {@code PCG64DXSM(sequence)} does. */
  public Pcg64Dxsm(SeedSequence sequence) {
    this(Pcg.seed(sequence));
  }

  Pcg64Dxsm(StateSource source) {
    super(Long.SIZE);
    high = source.word(Long.SIZE);
    low = source.word(Long.SIZE);
    incrementHigh = source.word(Long.SIZE);
    incrementLow = source.odd("incLo");
  }

  @Override
  public long nextLong() {
    long output = (high ^ high >>> 32) * MULTIPLIER;
    output = (output ^ output >>> 48) * (low | 1);
    long product = low * MULTIPLIER;
    long upper = WideProduct.high(low, MULTIPLIER) + incrementHigh;
    high = high * MULTIPLIER + (upper + Unsigned.carry(product, incrementLow));
    low = product + incrementLow;
    return output;
  }

  @Override
  public void advance(BigInteger distance) {
    BigInteger next = Pcg.advance(distance, Unsigned.join(MULTIPLIER), state());
    high = Unsigned.word(next, 1);
    low = Unsigned.word(next, 0);
  }

  @Override
  public long[] state() {
    return new long[] {high, low, incrementHigh, incrementLow};
  }

  @Override
  public Pcg64Dxsm copy() {
    return new Pcg64Dxsm(new RawState(state()));
  }

  @Override
  public Pcg64Dxsm split(SplittableGenerator source) {
    return new Pcg64Dxsm(new Seed(source));
  }
}
