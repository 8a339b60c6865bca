package org.aleator.generators.foreign;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import org.aleator.generators.Generators;
import org.aleator.generators.Mt19937;
import org.aleator.generators.Sfc64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the stored answers cannot show: Java's own types, and calls that only we refuse. */
class ForeignMethodsTest {
  @Test
  @SuppressWarnings("JdkObsolete") // a list without random access takes another path
  void everyKindOfSequenceIsShuffledAlike() {
    // NumPy 2.4.6: default_rng(42).permutation(5)
    int[] ints = {0, 1, 2, 3, 4};
    long[] longs = {0, 1, 2, 3, 4};
    double[] doubles = {0, 1, 2, 3, 4};
    List<Integer> linked = new LinkedList<>(List.of(0, 1, 2, 3, 4));
    NumPyMethods.defaultRng(42).shuffle(ints);
    NumPyMethods.defaultRng(42).shuffle(longs);
    NumPyMethods.defaultRng(42).shuffle(doubles);
    NumPyMethods.defaultRng(42).shuffle(linked);
    assertArrayEquals(new int[] {4, 2, 3, 1, 0}, ints);
    assertArrayEquals(new long[] {4, 2, 3, 1, 0}, longs);
    assertArrayEquals(new double[] {4, 2, 3, 1, 0}, doubles);
    assertEquals(List.of(4, 2, 3, 1, 0), linked);

    // CPython 3.11.7: Random(42).shuffle of the result above
    PythonMethods.of(42).shuffle(ints);
    PythonMethods.of(42).shuffle(longs);
    PythonMethods.of(42).shuffle(doubles);
    assertArrayEquals(new int[] {1, 2, 3, 0, 4}, ints);
    assertArrayEquals(new long[] {1, 2, 3, 0, 4}, longs);
    assertArrayEquals(new double[] {1, 2, 3, 0, 4}, doubles);
    // R 4.2.2: set.seed(42); sample(c(4, 2, 3, 1, 0))
    assertEquals(List.of(4, 0, 1, 3, 2), RMethods.of(42).sample(linked));
  }

  @Test
  void arraysHoldRepeatedSingleValuesExceptForNarrowIntegers() {
    NumPyMethods whole = NumPyMethods.defaultRng(7);
    NumPyMethods single = NumPyMethods.defaultRng(7);
    for (IntegerDtype dtype : List.of(IntegerDtype.INT64, IntegerDtype.INT32, IntegerDtype.INT8)) {
      long[] singles = Sequences.longs(9, () -> single.integers(0, 100, dtype, false));
      assertEquals(dtype.bits() >= 32, Arrays.equals(singles, whole.integers(0, 100, 9, dtype)));
    }
  }

  @Test
  void jumpedLeavesItsSourceAlone() {
    NumPyMethods source = NumPyMethods.defaultRng(42);
    NumPyMethods untouched = NumPyMethods.defaultRng(42);
    assertEquals(untouched.integers(1000), source.integers(1000));
    source.jumped().random();
    assertArrayEquals(untouched.integers(0, 1000, 3), source.integers(0, 1000, 3));
  }

  @Test
  void weightsAreNotChanged() {
    double[] p = {0.125, 0.5, 0.375};
    NumPyMethods.defaultRng(1).choice(3, 3, false, p);
    PythonMethods.of(1).choices(List.of(1, 2, 3), p, 3);
    RMethods.of(1).sample(3, 3, false, p);
    assertArrayEquals(new double[] {0.125, 0.5, 0.375}, p);
  }

  @Test
  void movesThatNumPyLacksAreRefused() {
    NumPyMethods chaotic = NumPyMethods.over(new Sfc64(1));
    NumPyMethods twister = NumPyMethods.over(new Mt19937(1));
    assertThrows(UnsupportedOperationException.class, chaotic::jumped);
    assertThrows(UnsupportedOperationException.class, () -> chaotic.advance(1));
    assertThrows(UnsupportedOperationException.class, () -> twister.advance(1));
    refused("jumps of Mt19937 must not be negative", () -> twister.jumped(-1));
    refused("must be one of NumPy's", () -> NumPyMethods.over(Generators.of("Pcg32", 1)));
  }

  @Test
  void poissonCountThatDependsOnThePlatformIsRefused() {
    NumPyMethods rng = NumPyMethods.defaultRng(1986);
    // NumPy 2.4.6: default_rng(1986).poisson(1e14, 90)[-1]
    assertEquals(99999987995697L, rng.poisson(1e14, 90)[89]);
    assertThrows(ArithmeticException.class, () -> rng.poisson(1e14));
  }

  @Test
  void numPyRefusalsNameTheirCauseAndDrawNothing() {
    NumPyMethods rng = NumPyMethods.defaultRng(42);
    refused("loc must be finite", () -> rng.normal(Double.NaN, 1));
    refused("scale must be finite", () -> rng.exponential(Double.POSITIVE_INFINITY));
    refused("shape must be finite", () -> rng.gamma(Double.NaN, 1));
    refused("b must be finite", () -> rng.beta(1, Double.POSITIVE_INFINITY));
    refused("df / 2 must be finite and positive", () -> rng.standardT(Double.MIN_VALUE));
    refused("high - low must be", () -> rng.uniform(1, 0));
    refused("size must not be negative", () -> rng.standardNormal(-1));
    refused("n must not be negative", () -> rng.permutation(-1));
    refused("18446744073709551615 and 5", () -> rng.integers(-1, 5, 1, IntegerDtype.UINT64));
    refused("held in an array", () -> rng.choice(3_000_000_000L, 100_000_000, false));
    refused("held in an array", () -> RandomStateMethods.of(1).choice(1L << 31, 1, false));
    // NumPy 2.4.6: default_rng(42).random()
    assertEquals(0.7739560485559633, rng.random());
  }

  @Test
  void pythonRefusalsNameTheirCauseAndDrawNothing() {
    PythonMethods random = PythonMethods.of(42);
    List<Integer> two = List.of(1, 2);
    refused("surrogate", () -> PythonMethods.of("\ud800"));
    refused("weights must be finite and not", () -> random.choices(two, new double[] {2, -1}, 1));
    refused("not decrease", () -> random.choicesByCumWeights(two, new double[] {2, 1}, 1));
    refused("counts must be finite and not", () -> random.sample(two, 1, new int[] {2, -1}));
    refused("lambd must be finite and not 0", () -> random.expovariate(0));
    refused("lambd must be finite and not 0", () -> random.expovariate(Double.NaN));
    refused("sigma must be finite", () -> random.gauss(0, Double.NaN));
    // CPython 3.11.7: Random(42).random()
    assertEquals(0.6394267984578837, random.random());
  }

  @Test
  void rRefusalsNameTheirCauseAndDrawNothing() {
    RMethods r = RMethods.of(42);
    refused("R would sample from 1:7", () -> r.sample(List.of(7), 1));
    refused("n must lie in 1..", () -> r.sample(0));
    refused("sd must be finite and not negative", () -> r.rnorm(1, 0, -1));
    refused("max - min must be", () -> r.runif(1, 2, 1));
    refused("rate must be finite and positive", () -> r.rexp(1, 0));
    refused("the sum of prob", () -> r.sample(2, 1, true, new double[] {1e308, 1e308}));
    // R 4.2.2: set.seed(42); runif(1)
    assertEquals(0.9148060434963554, r.runif());
    assertEquals(List.of("only"), r.sample(List.of("only")));
  }

  private static void refused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
