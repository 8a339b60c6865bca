package org.aleator.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class BoundedTest {
  @Test
  void intsAgreeWithCommonsRngWhichAlsoFollowsLemire() {
    UniformRandomProvider theirs = RandomSource.XO_SHI_RO_128_PP.create(new int[] {1, 2, 3, 4});
    Generator ours = Generators.fromState("Xoshiro128PlusPlus", 1, 2, 3, 4);
    new SplittableRandom(1)
        .ints(10_000, 1, Integer.MAX_VALUE)
        .forEach(bound -> assertThat(ours.nextInt(bound)).isEqualTo(theirs.nextInt(bound)));
  }

  @Test
  void longsAgreeWithExactArithmetic() {
    Generator ours = new Pcg64(1);
    Generator words = ours.copy();
    Generator game = new GameRng(1);
    Generator gameWords = game.copy();
    BigInteger range = BigInteger.ONE.shiftLeft(64);
    for (long bound : new SplittableRandom(2).longs(2000, 1, Long.MAX_VALUE).toArray()) {
      BigInteger n = BigInteger.valueOf(bound);
      BigInteger product;
      do {
        product = Unsigned.join(words.nextLong()).multiply(n);
      } while (product.mod(range).compareTo(range.mod(n)) < 0);
      assertThat(ours.nextLong(bound)).isEqualTo(product.divide(range).longValueExact());
      BigInteger word;
      do {
        word = Unsigned.join(gameWords.nextLong());
      } while (word.compareTo(range.mod(n)) < 0);
      assertThat(game.nextLong(bound)).isEqualTo(word.mod(n).longValueExact());
    }
  }

  @Test
  void highestWordStaysBelowTheBound() {
    assertThat(Bounded.nextDouble(words(-1), 1, 2)).isEqualTo(Math.nextDown(2.0));
    assertThat(Bounded.nextDouble(words(-1), -1.5, -1)).isEqualTo(Math.nextDown(-1.0));
    assertThat(Bounded.nextFloat(words(-1), 1, 2)).isEqualTo(Math.nextDown(2f));
    Generator highest = Generators.fromState("Xoroshiro128Plus", -1, 0);
    assertThat(highest.copy().nextDouble()).isEqualTo(Math.nextDown(1.0));
    assertThat(highest.nextFloat()).isEqualTo(Math.nextDown(1f));
  }

  @Test
  void rangesWiderThanTheLargestNumberWork() {
    long threeQuarters = 3L << 62;
    assertThat(Bounded.nextDouble(words(threeQuarters), -Double.MAX_VALUE, Double.MAX_VALUE))
        .isCloseTo(Double.MAX_VALUE / 2, withinPercentage(1e-12));
    assertThat(Bounded.nextFloat(words(threeQuarters), -Float.MAX_VALUE, Float.MAX_VALUE))
        .isCloseTo(Float.MAX_VALUE / 2, withinPercentage(1e-4));
  }

  @EveryAlgorithm
  void streamsTakeTheWidestRangesAndEqualSingleCalls(Algorithm algorithm) {
    double most = Double.MAX_VALUE;
    Generator singles = algorithm.create(1);
    for (RandomGenerator streams : List.of(singles.copy(), Generators.asRandom(singles.copy()))) {
      Generator twin = singles.copy();
      assertThat(DoubleStream.concat(
                  streams.doubles(20, -most, most), streams.doubles(-most, most).limit(20))
              .toArray())
          .containsExactly(DoubleStream.generate(() -> twin.nextDouble(-most, most))
              .limit(40)
              .toArray());
      assertThat(streams.ints(20, Integer.MIN_VALUE, Integer.MAX_VALUE).toArray())
          .containsExactly(
              IntStream.generate(() -> twin.nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE))
                  .limit(20)
                  .toArray());
      assertThat(streams.longs(20, Long.MIN_VALUE, Long.MAX_VALUE).toArray())
          .containsExactly(LongStream.generate(() -> twin.nextLong(Long.MIN_VALUE, Long.MAX_VALUE))
              .limit(20)
              .toArray());
    }
    assertThatIllegalArgumentException().isThrownBy(() -> singles.doubles(-1, 0, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> singles.doubles(0, Double.POSITIVE_INFINITY));
    assertThatIllegalArgumentException().isThrownBy(() -> singles.doubles(1, Double.NaN, 1));
  }

  private static RandomGenerator words(long... words) {
    PrimitiveIterator.OfLong script = LongStream.of(words).iterator();
    return script::nextLong;
  }
}
