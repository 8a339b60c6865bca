package org.aleator.generators;

import static org.aleator.generators.Vectors.outputs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
  private static final int LANES = 32;

  @ParameterizedTest
  @ValueSource(strings = {"Xoshiro256pp", "Xoroshiro128Plus"})
  void lanesAreJumpsOfTheScalarGeneratorAndAJumpTakesTheNextOnes(String name) {
    Advanceable lanes = (Advanceable) Generators.of(name + "Simd", 42);
    Advanceable scalar = (Advanceable) Generators.of(name, 42);
    Advanceable leaper = scalar.copy();
    assertLanes(lanes.copy(), jumps(scalar));
    Advanceable jumped = lanes.copy();
    jumped.jump();
    assertLanes(jumped, jumps(scalar));
    lanes.leap();
    leaper.leap();
    assertLanes(lanes, jumps(leaper));
  }

  @Test
  void distanceThatLandsLanesOnOneAnotherIsRefused() {
    for (int log = 133; log < 138; log++) {
      int logDistance = log;
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new Xoshiro256ppSimd(1).jumpPowerOfTwo(logDistance))
          .withMessageContaining("lanes repeat each other's values");
    }
  }

  @Test
  void middleSquareLanesAreTheScalarGenerator() {
    Generator lanes = new MiddleSquareWeylSimd(42);
    long[] state = lanes.state();
    assertThat(state).startsWith(new MiddleSquareWeyl(42).state());
    assertLanes(
        lanes,
        IntStream.range(0, LANES)
            .mapToObj(k -> Generators.fromState(
                "MiddleSquareWeyl", Arrays.copyOfRange(state, 3 * k, 3 * k + 3)))
            .toList());
  }

  private static List<Generator> jumps(Advanceable scalar) {
    return scalar.jumps((long) LANES).map(Generator.class::cast).toList();
  }

  private static void assertLanes(Generator lanes, List<Generator> scalars) {
    long[] expected = IntStream.range(0, 50 * LANES)
        .mapToLong(i -> outputs(scalars.get(i % LANES), 1)[0])
        .toArray();
    assertThat(outputs(lanes, expected.length)).isEqualTo(expected);
  }
}
