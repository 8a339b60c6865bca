package org.aleator.generators.foreign;

import java.util.ArrayList;
import java.util.List;

/** The methods that NumPy's {@code Generator} and {@code RandomState} both have. */
abstract class AbstractNumPyMethods {
  final NumPyBits bits;

  AbstractNumPyMethods(NumPyBits bits) {
    this.bits = bits;
  }

  /** Draws the next value of a range, by this class's method. */
  abstract long next(NumPyIntegers range);

  /** Draws distinct indexes below n, by this class's method. */
  abstract long[] distinct(long n, int size);

  /** Returns a normal value with mean 0 and standard deviation 1. */
  public abstract double standardNormal();

  /** Returns {@code standard_normal(size)}. */
  public double[] standardNormal(int size) {
    return Sequences.doubles(size, this::standardNormal);
  }

  /** Returns a normal value with mean {@code loc} and standard deviation {@code scale}. */
  public double normal(double loc, double scale) {
    return normal(loc, scale, 1)[0];
  }

  /** Returns {@code normal(loc, scale, size)}. */
  public double[] normal(double loc, double scale, int size) {
    Arguments.finite("loc", loc);
    Arguments.notNegative("scale", scale);
    return Sequences.doubles(size, () -> loc + scale * standardNormal());
  }

  /** Returns a double in [0, 1). */
  public double random() {
    return bits.nextDouble();
  }

  /** Returns {@code random(size)}. */
  public double[] random(int size) {
    return Sequences.doubles(size, bits::nextDouble);
  }

  /** Returns a double from {@code low} up to {@code high}, which must not be below it. */
  public double uniform(double low, double high) {
    return uniform(low, high, 1)[0];
  }

  /** Returns {@code uniform(low, high, size)}. */
  public double[] uniform(double low, double high, int size) {
    Arguments.notNegative("high - low", high - low);
    return Sequences.doubles(size, () -> low + (high - low) * random());
  }

  /** Shuffles an array in place. */
  public void shuffle(int[] values) {
    Sequences.shuffle(values.length, this::maskedBelow, Sequences.swapIn(values));
  }

  /** Shuffles an array in place. */
  public void shuffle(long[] values) {
    Sequences.shuffle(values.length, this::maskedBelow, Sequences.swapIn(values));
  }

  /** Shuffles an array in place. */
  public void shuffle(double[] values) {
    Sequences.shuffle(values.length, this::maskedBelow, Sequences.swapIn(values));
  }

  /** Shuffles a list in place. For the rows of a matrix, pass {@code Arrays.asList(rows)}. */
  public void shuffle(List<?> items) {
    Sequences.shuffle(items, this::maskedBelow);
  }

  /** Returns 0 to n - 1 in random order. */
  public int[] permutation(int n) {
    int[] order = Sequences.range(Arguments.count("n", n));
    shuffle(order);
    return order;
  }

  /** Returns a shuffled copy of a list. */
  public <T> List<T> permutation(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    shuffle(copy);
    return copy;
  }

  /** Returns an index from 0 to n - 1. */
  public int choice(int n) {
    return choice(n, 1)[0];
  }

  /** Returns {@code choice(n, p=p)}: one index, drawn with probabilities that sum to 1. */
  public int choice(int n, double[] p) {
    return choice(n, 1, true, p)[0];
  }

  /** Returns indexes from 0 to n - 1, which may repeat. */
  public int[] choice(int n, int size) {
    return choice(n, size, true);
  }

  /** Returns indexes from 0 to n - 1, which are distinct unless {@code replace} is true. */
  public int[] choice(int n, int size, boolean replace) {
    return Sequences.narrow(choice((long) n, size, replace));
  }

  /** Does the same for a population of any size. */
  public long[] choice(long n, int size, boolean replace) {
    Arguments.sample(n, size, replace);
    return replace ? Sequences.longs(size, () -> below(n)) : distinct(n, size);
  }

  /** Returns indexes from 0 to n - 1, drawn with probabilities that sum to 1. */
  public int[] choice(int n, int size, boolean replace, double[] p) {
    return Sequences.narrow(NumPyWeightedChoice.draw(bits, n, size, replace, p));
  }

  /** Returns one item of a list. */
  public <T> T choice(List<T> items) {
    return items.get(choice(items.size()));
  }

  /** Returns {@code choice(items, p=p)}. */
  public <T> T choice(List<T> items, double[] p) {
    return items.get(choice(items.size(), p));
  }

  /** Returns {@code choice(items, size)}, in which items may repeat. */
  public <T> List<T> choice(List<T> items, int size) {
    return choice(items, size, true);
  }

  /** Returns {@code choice(items, size, replace)}. */
  public <T> List<T> choice(List<T> items, int size, boolean replace) {
    return Sequences.take(items, choice((long) items.size(), size, replace));
  }

  /** Returns {@code choice(items, size, replace, p)}. */
  public <T> List<T> choice(List<T> items, int size, boolean replace, double[] p) {
    return Sequences.take(items, NumPyWeightedChoice.draw(bits, items.size(), size, replace, p));
  }

  final long[] bounded(long low, long high, int size, IntegerDtype dtype, boolean endpoint) {
    NumPyIntegers range = new NumPyIntegers(bits, dtype.span(low, high, endpoint), dtype);
    return Sequences.longs(size, () -> low + next(range));
  }

  final long below(long n) {
    return next(new NumPyIntegers(bits, n - 1, IntegerDtype.INT64));
  }

  /** Both classes shuffle by masking, though a {@code Generator} multiplies everywhere else. */
  private long maskedBelow(long n) {
    return new NumPyIntegers(bits, n - 1, IntegerDtype.INT64).masked();
  }
}
