package org.aleator.generators;

import static org.aleator.generators.Vectors.outputs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JumpTest {
  static Stream<Generator> jumpable() {
    return Generators.all().stream().filter(Algorithm::isJumpable).map(a -> a.create(1));
  }

  /** Going round a Twister's period takes a minute. */
  static Stream<Generator> jumpableAndSmall() {
    return jumpable().filter(generator -> generator.algorithm().stateBits() < 1000);
  }

  static Stream<Generator> splittable() {
    return Generators.all().stream().filter(Algorithm::isSplittable).map(a -> a.create(1));
  }

  @ParameterizedTest
  @MethodSource("jumpable")
  void advanceEqualsStepping(Advanceable generator) {
    Generator stepper = generator.copy();
    for (int distance : new int[] {0, 1, 2, 3, 28, 32, 623, 45_001}) {
      generator.advance(BigInteger.valueOf(distance));
      outputs(stepper, distance);
      assertThat(outputs(generator.copy(), 700)).isEqualTo(outputs(stepper.copy(), 700));
    }
    generator.jump(100);
    generator.jumpPowerOfTwo(3);
    // The JDK's contract allows any distance from 0.0 to the period, and its own tests use this
    // one.
    generator.jump(1.2345);
    generator.jump(0.999);
    outputs(stepper, 109);
    assertThat(outputs(generator, 40)).isEqualTo(outputs(stepper, 40));
  }

  /** Advancing wraps at the period, so the last steps are made the plain way. */
  @ParameterizedTest
  @MethodSource("jumpableAndSmall")
  void streamRepeatsAfterItsPeriod(Advanceable generator) {
    long[] start = outputs(generator.copy(), 64);
    generator.advance(generator.algorithm().period().subtract(BigInteger.valueOf(100)));
    assertThat(outputs(generator, 164)).endsWith(start);
  }

  @ParameterizedTest
  @MethodSource("jumpable")
  void jumpsAndLeapsShareNoValues(Advanceable generator) {
    List<RandomGenerator> all = new ArrayList<>();
    generator.nextInt();
    generator.leaps(3).forEach(leapt -> leapt.jumps(3).forEach(all::add));
    assertDisjoint(all);
    assertThat(generator.leapDistance()).isGreaterThan(generator.jumpDistance());
  }

  @ParameterizedTest
  @MethodSource("jumpable")
  void badDistancesAreRefusedAndMoveNothing(Advanceable generator) {
    String before = generator.save();
    for (double distance : new double[] {-1, -0.5, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> generator.jump(distance));
    }
    BigInteger period = generator.algorithm().period();
    assertThatIllegalArgumentException().isThrownBy(() -> generator.jump(2 * period.doubleValue()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generator.jumpPowerOfTwo(period.bitLength()));
    assertThatIllegalArgumentException().isThrownBy(() -> generator.jumpPowerOfTwo(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generator.advance(BigInteger.valueOf(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> generator.jumps(-1L));
    assertThat(generator.save()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 623})
  void twisterAdvancesFromAnyRawPosition(int position) {
    long[] state = new Mt19937(5489).state();
    state[624] = position;
    Advanceable generator = (Advanceable) Generators.fromState("Mt19937", state);
    long[] stepped = outputs(generator.copy(), 31_000);
    generator.advance(BigInteger.valueOf(30_000));
    assertThat(stepped).endsWith(outputs(generator, 1000));
  }

  @Test
  void jumpedCopyDoesNotShareStoredBooleans() {
    Qrandom generator = new Qrandom(1);
    generator.nextBoolean();
    generator.jump();
    assertThat(generator.state()).hasSize(4);
  }

  @ParameterizedTest
  @MethodSource("splittable")
  void splitsShareNoValuesWithOneAnotherOrTheirParents(Splittable parent) {
    List<RandomGenerator> all = new ArrayList<>(List.of(parent));
    parent.splits(5).forEach(child -> {
      child.rngs(4).forEach(all::add);
      all.add(child);
    });
    assertDisjoint(all);
  }

  @Test
  void parallelStreamsHoldTheSameGenerators() {
    assertThat(firsts(new Xoshiro256pp(1).jumps(5000L).parallel()))
        .isEqualTo(firsts(new Xoshiro256pp(1).jumps().limit(5000)));
    assertThat(firsts(new Pcg32(1).splits(5000).parallel()))
        .isEqualTo(firsts(new Pcg32(1).rngs().limit(5000)));
  }

  private static long[] firsts(Stream<? extends RandomGenerator> generators) {
    return generators.mapToLong(RandomGenerator::nextLong).toArray();
  }

  private static void assertDisjoint(List<RandomGenerator> generators) {
    long[] values = generators.stream().flatMapToLong(g -> g.longs(200)).toArray();
    assertThat(Arrays.stream(values).distinct().count()).isEqualTo(values.length);
  }
}
