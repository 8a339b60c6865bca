package org.aleator.generators;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aleator.generators.Algorithm.Cycle;
import org.aleator.generators.Algorithm.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Every algorithm. A new one also needs its line in the service descriptor and in module-info, and
 * a test fails until all three agree.
 */
final class Catalogue {
  private static final String LINEAR =
      "Purely linear: it fails linear-complexity and matrix-rank tests.";
  private static final String LOW_BITS =
      "Its lowest bits are linear: BigCrush fails the bit-reversed low half.";
  private static final String PRACTRAND_32_MIB = "PractRand fails it at 32 MiB.";
  private static final String NO_REPEATS =
      "It never repeats an output within its period, which a long test detects.";
  private static final String TINY =
      "Its whole period is 16 GiB, so a jump is only 2^24 outputs and streams soon overlap.";
  private static final String SMALL = "A period of 2^64 is too short for very many long streams.";
  private static final String TWISTER = "It is linear, and two BigCrush tests fail on every run.";
  private static final String XOSHIRO_WORDS = "s0, s1, s2, s3";
  private static final String PCG64_WORDS = "stateHi, stateLo, incHi, incLo";
  private static final String BOOLEANS = ", [count of stored booleans, their bits]";

  private static final Cycle LINEAR_32 = new Cycle(mersenne(32), power(24), power(28));
  private static final Cycle LINEAR_128 = new Cycle(mersenne(128), power(64), power(96));
  private static final Cycle LINEAR_256 = new Cycle(mersenne(256), power(128), power(192));
  private static final Cycle LINEAR_19937 = new Cycle(mersenne(19937), power(128), power(192));

  /**
   * Odd distances near 2^39 and 2^51. Congruential states that lie a power of two apart share their
   * low bits for ever.
   */
  private static final Cycle COUNTER_64 =
      new Cycle(power(64), BigInteger.valueOf(0x9e3779b97fL), BigInteger.valueOf(0x9e3779b97f4a7L));

  /** NumPy's jump, the period over the golden ratio, whose multiples spread evenly around it. */
  private static final BigInteger GOLDEN_JUMP =
      new BigInteger("9e3779b97f4a7c15f39cc0605cedc835", 16);

  /** A leap is 2^32 - 1 jumps. */
  private static final Cycle PCG_128 =
      new Cycle(power(128), GOLDEN_JUMP, GOLDEN_JUMP.multiply(mersenne(32)).mod(power(128)));

  static final List<Algorithm> ALL = List.of(
      new Algorithm(
          Xoshiro256pp.class,
          "Xoshiro",
          new Layout(64, 3, 256, XOSHIRO_WORDS),
          LINEAR_256,
          "The first choice for single calls."),
      new Algorithm(
          Xoshiro256ppSimd.class,
          "Xoshiro",
          new Layout(64, 1, 256, XOSHIRO_WORDS + ", [position]"),
          lanes(LINEAR_256),
          "The first choice for filling arrays."),
      new Algorithm(
          Pcg64.class,
          "PCG",
          new Layout(64, 1, 256, PCG64_WORDS),
          PCG_128,
          "NumPy's default generator.",
          "Very many parallel streams can be correlated, which Pcg64Dxsm fixes."),
      new Algorithm(
          Pcg64Dxsm.class,
          "PCG",
          new Layout(64, 1, 256, PCG64_WORDS),
          PCG_128,
          "NumPy's PCG for very many parallel streams."),
      new Algorithm(
          Philox4x64.class,
          "Philox",
          new Layout(64, 1, 384, "ctr0, ctr1, ctr2, ctr3, key0, key1, [position]"),
          new Cycle(power(258), power(130), power(194)),
          "NumPy's counter-based generator."),
      new Algorithm(
          Sfc64.class,
          "SFC",
          new Layout(64, 0, 256, "a, b, c, [counter]"),
          atLeast(64),
          "NumPy's small chaotic generator."),
      new Algorithm(
          Xoshiro256StarStar.class,
          "Xoshiro",
          new Layout(64, 4, 256, XOSHIRO_WORDS),
          LINEAR_256,
          "The other general-purpose xoshiro256."),
      new Algorithm(
          Xoshiro128PlusPlus.class,
          "Xoshiro",
          new Layout(32, 3, 128, XOSHIRO_WORDS),
          LINEAR_128,
          "A small xoshiro on 32-bit words."),
      new Algorithm(
          SplitMix64.class,
          "SplitMix",
          new Layout(64, 1, 128, "x, [gamma]"),
          COUNTER_64,
          "The algorithm of SplittableRandom.",
          NO_REPEATS,
          SMALL),
      new Algorithm(
          Pcg32.class,
          "PCG",
          new Layout(32, 1, 128, "state, inc"),
          COUNTER_64,
          "The usual PCG in C and C++.",
          SMALL),
      new Algorithm(
          PcgRsFast.class,
          "PCG",
          new Layout(32, 1, 128, "state, inc"),
          COUNTER_64,
          "The generator of Sentry's sampler.",
          "PractRand failed one run in three, at 2 TiB.",
          SMALL),
      new Algorithm(
          MiddleSquareWeyl.class,
          "MiddleSquare",
          new Layout(32, 0, 192, "x, w, s"),
          atLeast(64),
          "Von Neumann's middle square, repaired by a Weyl sequence.",
          "A raw state whose s has few set bits starts badly."),
      new Algorithm(
          MiddleSquareWeylSimd.class,
          "MiddleSquare",
          new Layout(32, 0, 32 * 192, "x, w, s of each of 32 lanes, [position]"),
          atLeast(69),
          "32 lanes of MiddleSquareWeyl.",
          "A raw state whose lanes are alike gives outputs that are alike."),
      new Algorithm(
          Mt19937.class,
          "MersenneTwister",
          new Layout(32, 623, 19937, "a seed, or 624 words, [position]"),
          LINEAR_19937,
          "The Mersenne Twister of C++, CPython and NumPy's RandomState.",
          TWISTER,
          "PractRand fails it at 256 GiB."),
      new Algorithm(
          Mt19937_64.class,
          "MersenneTwister",
          new Layout(64, 311, 19937, "a seed, or 312 words, [position]"),
          LINEAR_19937,
          "The 64-bit Mersenne Twister of C++.",
          TWISTER,
          "PractRand fails it at 512 GiB."),
      new Algorithm(
          Xoroshiro128Plus.class,
          "Xoroshiro",
          new Layout(64, 1, 128, "s0, s1"),
          LINEAR_128,
          "A small generator for floating-point values.",
          LOW_BITS,
          PRACTRAND_32_MIB),
      new Algorithm(
          Xoroshiro128PlusSimd.class,
          "Xoroshiro",
          new Layout(64, 1, 128, "s0, s1, [position]"),
          lanes(LINEAR_128),
          "32 lanes of Xoroshiro128Plus.",
          "Its lowest bits are linear, as in each of its lanes.",
          PRACTRAND_32_MIB),
      new Algorithm(
          Xorshift128Plus.class,
          "Xorshift",
          new Layout(64, 1, 128, "s0, s1"),
          LINEAR_128,
          "The forerunner of Xoroshiro128Plus.",
          LOW_BITS,
          PRACTRAND_32_MIB),
      new Algorithm(
          Xorshift128.class,
          "Xorshift",
          new Layout(32, 4, 128, "a, b, c, d"),
          LINEAR_128,
          "Marsaglia's xor128.",
          LINEAR),
      new Algorithm(
          Xorshift64.class,
          "Xorshift",
          new Layout(64, 1, 64, "x"),
          new Cycle(mersenne(64), COUNTER_64.jump(), COUNTER_64.leap()),
          "Marsaglia's 64-bit xorshift.",
          LINEAR,
          NO_REPEATS,
          SMALL),
      new Algorithm(
          Xorshift32.class,
          "Xorshift",
          new Layout(32, 1, 32, "x"),
          LINEAR_32,
          "Marsaglia's 32-bit xorshift.",
          LINEAR,
          NO_REPEATS,
          TINY),
      new Algorithm(
          Mulberry32.class,
          "Mulberry",
          new Layout(32, 0, 32, "x"),
          new Cycle(power(32), LINEAR_32.jump(), LINEAR_32.leap()),
          "A tiny generator common in JavaScript.",
          "Only about 44% of 32-bit values ever appear, and PractRand fails it at 1 GiB.",
          TINY),
      new Algorithm(
          GameRng.class,
          "GameRng",
          new Layout(64, 0, 320, XOSHIRO_WORDS + ", [step]"),
          new Cycle(mersenne(256).shiftLeft(64), power(128), power(192)),
          "The game generator of classical_rng 2.0.0.",
          "It has had no independent study, and its slow pi and e stage adds no entropy."),
      new Algorithm(
          Xrandom.class,
          "xrandom",
          new Layout(32, 1, 32, "x" + BOOLEANS),
          LINEAR_32,
          "Xorshift32 with the methods of Dart's xrandom.",
          LINEAR,
          NO_REPEATS,
          TINY),
      new Algorithm(
          Qrandom.class,
          "xrandom",
          new Layout(32, 3, 128, XOSHIRO_WORDS + BOOLEANS),
          LINEAR_128,
          "Xoshiro128PlusPlus with the seeding and methods of Dart's xrandom.",
          "Dart's seeding is linear, so the states of nearby seeds are related."),
      new Algorithm(
          Drandom.class,
          "xrandom",
          new Layout(32, 3, 128, XOSHIRO_WORDS + BOOLEANS),
          LINEAR_128,
          "The fixed stream of Dart's xrandom.",
          "Without a seed, every instance gives the same values."));

  private static final Map<String, Algorithm> BY_NAME = new HashMap<>();
  private static final Map<Class<?>, Algorithm> BY_TYPE = new HashMap<>();

  static {
    for (Algorithm algorithm : ALL) {
      BY_TYPE.put(algorithm.type(), algorithm);
      BY_NAME.put(algorithm.name(), algorithm);
      BY_NAME.put(algorithm.name().toLowerCase(Locale.ROOT), algorithm);
    }
    BY_NAME.put("xoshiro256plusplus", entryOf(Xoshiro256pp.class));
  }

  private Catalogue() {}

  static @Nullable Algorithm find(String name) {
    Algorithm exact = BY_NAME.get(Objects.requireNonNull(name, "name"));
    return exact != null ? exact : BY_NAME.get(name.toLowerCase(Locale.ROOT));
  }

  static Algorithm named(String name) {
    Algorithm algorithm = find(name);
    if (algorithm == null) {
      String names = ALL.stream().map(Algorithm::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "no generator is named \"" + name + "\"; choose one of " + names);
    }
    return algorithm;
  }

  static Algorithm entryOf(Class<?> type) {
    return Objects.requireNonNull(BY_TYPE.get(type), "the class is not in the catalogue");
  }

  /** A step of every lane is 32 outputs, and a jump must clear all 32 lanes. */
  private static Cycle lanes(Cycle scalar) {
    return new Cycle(
        scalar.period().shiftLeft(5), scalar.jump().shiftLeft(10), scalar.leap().shiftLeft(5));
  }

  private static Cycle atLeast(int exponent) {
    return new Cycle(power(exponent), BigInteger.ZERO, BigInteger.ZERO);
  }

  private static BigInteger power(int exponent) {
    return BigInteger.ONE.shiftLeft(exponent);
  }

  private static BigInteger mersenne(int exponent) {
    return power(exponent).subtract(BigInteger.ONE);
  }
}
