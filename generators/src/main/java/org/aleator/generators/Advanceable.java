package org.aleator.generators;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A generator that moves any distance ahead without making the values in between.
 *
 * <pre>{@code
 * Advanceable random = new Pcg64(42);
 * random.advance(BigInteger.TEN.pow(12));
 * List<RandomGenerator> workers = random.jumps(8).toList();
 * }</pre>
 *
 * <p>Distances count native outputs. The streams of jumps and leaps are ordered, and hold the same
 * generators when they are made parallel.
 */
public interface Advanceable extends Generator, RandomGenerator.ArbitrarilyJumpableGenerator {
  /**
   * Skips exactly this many native outputs. A distance beyond the period wraps around.
   *
   * @throws IllegalArgumentException if the distance is negative
   */
  void advance(BigInteger distance);

  @Override
  Advanceable copy();

  @Override
  default void jump() {
    advance(algorithm().cycle().jump());
  }

  /** Rounds the distance down to a whole number of outputs. */
  @Override
  default void jump(double distance) {
    if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "distance must be finite and not negative, but was " + distance);
    }
    BigInteger exact = new BigDecimal(distance).toBigInteger();
    if (exact.compareTo(algorithm().period()) > 0) {
      throw new IllegalArgumentException(
          "distance must not exceed the period of " + algorithm() + ", but was " + distance);
    }
    advance(exact);
  }

  @Override
  default void jumpPowerOfTwo(int logDistance) {
    int highest = algorithm().period().bitLength() - 1;
    if (logDistance < 0 || logDistance > highest) {
      throw new IllegalArgumentException(
          "logDistance must lie in 0.." + highest + ", but was " + logDistance);
    }
    advance(BigInteger.ONE.shiftLeft(logDistance));
  }

  @Override
  default void leap() {
    advance(algorithm().cycle().leap());
  }

  @Override
  default double jumpDistance() {
    return algorithm().cycle().jump().doubleValue();
  }

  @Override
  default double leapDistance() {
    return algorithm().cycle().leap().doubleValue();
  }

  @Override
  default Stream<RandomGenerator> jumps() {
    return jumps(Offspring.ENDLESS);
  }

  @Override
  default Stream<RandomGenerator> jumps(long streamSize) {
    return Offspring.stream(streamSize, this::copyAndJump);
  }

  @Override
  default Stream<ArbitrarilyJumpableGenerator> jumps(double distance) {
    return jumps(Offspring.ENDLESS, distance);
  }

  @Override
  default Stream<ArbitrarilyJumpableGenerator> jumps(long streamSize, double distance) {
    return Offspring.stream(streamSize, () -> copyAndJump(distance));
  }

  @Override
  default Stream<JumpableGenerator> leaps() {
    return leaps(Offspring.ENDLESS);
  }

  @Override
  default Stream<JumpableGenerator> leaps(long streamSize) {
    return Offspring.stream(streamSize, this::copyAndLeap);
  }
}
