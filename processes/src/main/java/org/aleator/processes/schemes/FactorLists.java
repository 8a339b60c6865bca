package org.aleator.processes.schemes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;

/** The parameters and components of models that have a list of factors, assets or periods. */
public final class FactorLists {
  private FactorLists() {}

  /** Returns the length of the longest list, and at least 1. */
  public static int longest(List<?>... lists) {
    return Arrays.stream(lists).mapToInt(List::size).reduce(1, Math::max);
  }

  /** Returns {@code count} values that pass a check. A single value is repeated. */
  public static List<Double> checked(
      String name, List<Double> values, int count, ObjDoubleConsumer<String> check) {
    List<Double> copy = Require.finite(name, values);
    copy.forEach(value -> check.accept("each of " + name, value));
    Require.check(
        copy.size() == count || copy.size() == 1,
        "the number of " + name,
        count == 1 ? "be 1" : "be " + count + ", or 1 for a shared value",
        copy.size());
    return copy.size() == count ? copy : Collections.nCopies(count, copy.get(0));
  }

  /** Returns {@code count} correlations. A single value is repeated. */
  public static List<Double> correlations(String name, List<Double> values, int count) {
    return checked(name, values, count, (each, value) -> Require.within(each, value, -1, 1));
  }

  /** Returns an entry of the correlation matrix that has these above its diagonal, row by row. */
  public static double entry(List<Double> above, int dimension, int i, int j) {
    int row = Math.min(i, j);
    return i == j ? 1 : above.get(row * (2 * dimension - row - 1) / 2 + Math.abs(i - j) - 1);
  }

  /** Returns the names stem1, stem2 and so on. */
  public static Stream<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i);
  }
}
