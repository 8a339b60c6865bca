package org.aleator.generators;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.aleator.generators.variates.Exponential;
import org.aleator.generators.variates.Normal;

/**
 * A seeded generator that fills arrays and saves its state. One seed gives the same values from
 * every method on every JDK, processor and release.
 *
 * <pre>{@code
 * Generator random = Generators.of("Xoshiro256ppSimd", 42);
 * double[] noise = new double[1_000_000];
 * random.fillGaussian(noise);
 * String checkpoint = random.save();
 * }</pre>
 *
 * <p>A 32-bit generator's native output is {@link #nextInt()}, and its {@link #nextLong()} joins
 * two of them, the first in the high half. A 64-bit generator's native output is
 * {@code nextLong()}, and its {@code nextInt()} is the high half of one. Every fill equals repeated
 * single calls, so the way that work is cut into arrays never changes the values. A range runs from
 * {@code from}, inclusive, to {@code to}, exclusive; one outside the array throws
 * {@link IndexOutOfBoundsException} and draws nothing.
 *
 * <p>No generator is cryptographic, and none is safe for use by several threads at once, parallel
 * streams of numbers included: give each task its own {@link Generators#stream}. Only Aleator
 * implements this interface, and it may gain methods.
 */
public interface Generator extends RandomGenerator, Serializable {
  /** Returns this generator's entry in the catalogue. */
  Algorithm algorithm();

  /** Returns a generator that will give the same values as this one, and shares nothing with it. */
  Generator copy();

  /** Returns the words from which {@link Generators#fromState} resumes at exactly this point. */
  long[] state();

  /**
   * Returns one line of text from which {@link Generators#restore} resumes at exactly this point.
   */
  default String save() {
    return StateText.write(this);
  }

  @Override
  default int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  default int nextInt(int bound) {
    return Bounded.nextInt(this, bound);
  }

  @Override
  default int nextInt(int origin, int bound) {
    return Bounded.nextInt(this, origin, bound);
  }

  @Override
  default long nextLong(long bound) {
    return Bounded.nextLong(this, bound);
  }

  @Override
  default long nextLong(long origin, long bound) {
    return Bounded.nextLong(this, origin, bound);
  }

  @Override
  default boolean nextBoolean() {
    return nextInt() < 0;
  }

  @Override
  default float nextFloat() {
    return (nextInt() >>> 8) * 0x1p-24f;
  }

  @Override
  default float nextFloat(float bound) {
    Bounded.checkBound(bound);
    return Bounded.nextFloat(this, 0, bound);
  }

  @Override
  default float nextFloat(float origin, float bound) {
    return Bounded.nextFloat(this, origin, bound);
  }

  @Override
  default double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  default double nextDouble(double bound) {
    Bounded.checkBound(bound);
    return Bounded.nextDouble(this, 0, bound);
  }

  @Override
  default double nextDouble(double origin, double bound) {
    return Bounded.nextDouble(this, origin, bound);
  }

  /** Takes any finite range on every JDK. JDK 17's own refuses one whose width overflows. */
  @Override
  default DoubleStream doubles(double origin, double bound) {
    Bounded.checkRange(origin, bound);
    return DoubleStream.generate(() -> nextDouble(origin, bound));
  }

  @Override
  default DoubleStream doubles(long streamSize, double origin, double bound) {
    Bounded.checkSize(streamSize);
    return doubles(origin, bound).limit(streamSize);
  }

  @Override
  default double nextGaussian() {
    return Normal.next(this);
  }

  @Override
  default double nextGaussian(double mean, double stddev) {
    if (stddev < 0) {
      throw new IllegalArgumentException("standard deviation must be non-negative");
    }
    return mean + stddev * nextGaussian();
  }

  @Override
  default double nextExponential() {
    return Exponential.next(this);
  }

  /** Writes native outputs, low byte first, and drops the unused bytes of the last one. */
  @Override
  default void nextBytes(byte[] bytes) {
    nextBytes(bytes, 0, bytes.length);
  }

  /** Fills a range as {@link #nextBytes(byte[])} fills an array. */
  void nextBytes(byte[] bytes, int from, int to);

  /** Fills an array with values of {@link #nextInt()}. */
  default void fill(int[] values) {
    fill(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextInt()}. */
  void fill(int[] values, int from, int to);

  /** Fills an array with values of {@link #nextLong()}. */
  default void fill(long[] values) {
    fill(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextLong()}. */
  void fill(long[] values, int from, int to);

  /** Fills an array with values of {@link #nextFloat()}, which lie in [0, 1). */
  default void fill(float[] values) {
    fill(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextFloat()}, which lie in [0, 1). */
  void fill(float[] values, int from, int to);

  /** Fills an array with values of {@link #nextDouble()}, which lie in [0, 1). */
  default void fill(double[] values) {
    fill(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextDouble()}, which lie in [0, 1). */
  void fill(double[] values, int from, int to);

  /** Fills an array with values of {@link #nextGaussian()}: mean 0, standard deviation 1. */
  default void fillGaussian(double[] values) {
    fillGaussian(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextGaussian()}: mean 0, standard deviation 1. */
  void fillGaussian(double[] values, int from, int to);

  /** Fills an array with values of {@link #nextExponential()}, whose mean is 1. */
  default void fillExponential(double[] values) {
    fillExponential(values, 0, values.length);
  }

  /** Fills a range with values of {@link #nextExponential()}, whose mean is 1. */
  void fillExponential(double[] values, int from, int to);
}
