package org.aleator.generators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import jdk.internal.util.random.RandomSupport.RandomGeneratorProperties;
import org.aleator.generators.jumps.Distance;

/**
 * Philox4x64-10 of Salmon and others (2011), NumPy's {@code Philox}: it enciphers a counter, four
 * outputs at a time. Its period is 2^258 for each key.
 *
 * <pre>{@code
 * long word = new Philox4x64(42).nextLong();
 * }</pre>
 *
 * <p>{@link #advanceCounter} is NumPy's {@code advance}, and by 2^128 its {@code jumped()}. Those
 * drop the rest of a block, whereas {@link #jump()} keeps its place in it.
 */
@RandomGeneratorProperties(name = "Philox4x64", group = "Philox", i = 258, equidistribution = 1)
public final class Philox4x64 extends AbstractGenerator implements AdvanceableSplittable {
  private static final long serialVersionUID = 1;
  private static final int BLOCK = 4;
  private static final int ROUNDS = 10;
  private static final long MULTIPLIER_0 = 0xd2e7470ee14c6c93L;
  private static final long MULTIPLIER_1 = 0xca5a826395121157L;
  private static final long KEY_STEP_0 = 0x9e3779b97f4a7c15L;
  private static final long KEY_STEP_1 = 0xbb67ae8584caa73bL;

  private final long[] counter;
  private final long key0;
  private final long key1;
  private final long[] block = new long[BLOCK];
  private int position;

  /** Seeds from the operating system. */
  public Philox4x64() {
    this(Seed.fresh());
  }

  /** Seeds as NumPy does, reading the seed as unsigned. */
  public Philox4x64(long seed) {
    this(SeedSequence.of(seed));
  }

  /** Seeds from the digest of any number of bytes. */
  public Philox4x64(byte[] seed) {
    this(Seed.of(seed));
  }

  /** Seeds as NumPy's {@code Philox(sequence)} does. */
  public Philox4x64(SeedSequence sequence) {
    this(keyed(sequence.longs(2)));
  }

  Philox4x64(StateSource source) {
    super(Long.SIZE);
    counter = source.words(BLOCK, Long.SIZE);
    key0 = source.word(Long.SIZE);
    key1 = source.word(Long.SIZE);
    position = source.position(BLOCK, BLOCK);
    if (position < BLOCK) {
      encipher(block, 0);
    }
  }

  @Override
  public long nextLong() {
    if (position == BLOCK) {
      nextBlock(block, 0);
      position = 0;
    }
    return block[position++];
  }

  @Override
  public void fill(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    while (from < to && position < BLOCK) {
      values[from++] = block[position++];
    }
    int whole = to - (to - from) % BLOCK;
    for (int i = from; i < whole; i += BLOCK) {
      nextBlock(values, i);
    }
    for (int i = whole; i < to; i++) {
      values[i] = nextLong();
    }
  }

  @Override
  int chunkSize() {
    return Chunks.SIZE;
  }

  private void nextBlock(long[] values, int at) {
    if (++counter[0] == 0 && ++counter[1] == 0 && ++counter[2] == 0) {
      counter[3]++;
    }
    encipher(values, at);
  }

  private void encipher(long[] values, int at) {
    long v0 = counter[0];
    long v1 = counter[1];
    long v2 = counter[2];
    long v3 = counter[3];
    long k0 = key0;
    long k1 = key1;
    for (int round = 0; round < ROUNDS; round++, k0 += KEY_STEP_0, k1 += KEY_STEP_1) {
      long next0 = WideProduct.high(MULTIPLIER_1, v2) ^ (v1 ^ k0);
      v1 = MULTIPLIER_1 * v2;
      v2 = WideProduct.high(MULTIPLIER_0, v0) ^ (v3 ^ k1);
      v3 = MULTIPLIER_0 * v0;
      v0 = next0;
    }
    values[at] = v0;
    values[at + 1] = v1;
    values[at + 2] = v2;
    values[at + 3] = v3;
  }

  @Override
  public void advance(BigInteger distance) {
    BigInteger target = Distance.check(distance).add(BigInteger.valueOf(position));
    advanceCounter(target.shiftRight(2));
    encipher(block, 0);
    position = target.intValue() & (BLOCK - 1);
  }

  /**
   * Adds to the counter and drops the rest of the block, as NumPy's {@code advance} does. A step of
   * the counter is four outputs.
   */
  public void advanceCounter(BigInteger steps) {
    BigInteger sum =
        Unsigned.join(counter[3], counter[2], counter[1], counter[0]).add(Distance.check(steps));
    Arrays.setAll(counter, i -> Unsigned.word(sum, i));
    position = BLOCK;
  }

  @Override
  public long[] state() {
    return new long[] {counter[0], counter[1], counter[2], counter[3], key0, key1, position};
  }

  private static RawState keyed(long[] key) {
    return new RawState(0, 0, 0, 0, key[0], key[1]);
  }

  @Override
  public Philox4x64 copy() {
    return new Philox4x64(new RawState(state()));
  }

  @Override
  public Philox4x64 split(SplittableGenerator source) {
    return new Philox4x64(new Seed(source));
  }
}
