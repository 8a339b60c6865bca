package org.aleator.series.diagnosis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aleator.series.inference.TestResult;

/** Collects results, and the reasons why some tests could not be run. */
final class Findings {
  static final double LEVEL = 0.05;

  /** Many tests are run, so a trait that one alone decides needs stronger evidence. */
  static final double STRICT_LEVEL = 0.01;

  final List<Finding> found = new ArrayList<>();
  final Map<String, String> skipped = new LinkedHashMap<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** Returns the result of some work, or nothing if it refuses these data. */
  <T> Optional<T> attempt(String name, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (IllegalArgumentException refusal) {
      skipped.put(name, String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  /** Runs a test, and returns its p-value, or 1 if it refuses these data. */
  double run(
      String name, String title, Supplier<TestResult> test, String ifRejected, String ifNot) {
    return run(name, title, test, result -> result.rejects(LEVEL) ? ifRejected : ifNot);
  }

  double run(
      String name, String title, Supplier<TestResult> test, Function<TestResult, String> meaning) {
    Optional<TestResult> result = attempt(name, test);
    result.ifPresent(value -> found.add(new Finding(name, title, value, meaning.apply(value))));
    return result.map(TestResult::pValue).orElse(1.0);
  }

  void note(Trait trait, boolean present) {
    if (present) {
      traits.add(trait);
    }
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
