package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.Estimate;

/**
 * A simulated price or Greek, with its two errors kept apart.
 *
 * <pre>{@code
 * MonteCarloResult price = engine.price(payoff);
 * System.out.println(price.value() + " ± " + price.margin());
 * price.warnings().forEach(System.err::println);
 * }</pre>
 *
 * @param value the estimate
 * @param standardError the standard deviation of its sampling error
 * @param margin half the width of the 95% confidence interval for the sampling error, by Student's
 *     t
 * @param stepBias how far the finite steps are estimated to have raised the value. It is 0, from 0
 *     paths, where steps cause no bias
 * @param paths how many paths the value rests on, without those of trial runs
 * @param steps how many steps each took; in a multilevel run, the most
 * @param targetReached false if the limit on paths came before a requested error
 * @param warnings reasons to doubt the value or its errors, as sentences
 * @since 0.2.0
 */
public record MonteCarloResult(
    double value,
    double standardError,
    double margin,
    Estimate stepBias,
    long paths,
    int steps,
    boolean targetReached,
    List<String> warnings)
    implements Serializable {
  /** Checks the figures and copies the warnings. */
  public MonteCarloResult {
    Require.finite("value", value);
    Require.nonNegative("standardError", standardError);
    Require.nonNegative("margin", margin);
    Objects.requireNonNull(stepBias, "stepBias");
    warnings = List.copyOf(warnings);
  }

  MonteCarloResult withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new MonteCarloResult(
        value, standardError, margin, stepBias, paths, steps, targetReached, all);
  }
}
