package org.aleator.conformance.sts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.conformance.sts.checks.CheckOutcome;

/**
 * The p-values of one stream.
 *
 * <pre>{@code
 * Sts.standard().judge(input, stream -> System.out.println(stream.pValues(StsCheck.RUNS)));
 * }</pre>
 */
public final class StreamResult {
  private final Map<StsCheck, CheckOutcome> outcomes;

  StreamResult(Map<StsCheck, CheckOutcome> outcomes) {
    this.outcomes = outcomes;
  }

  /** Returns a test's p-values in the order of its rows, or none if it does not apply. */
  public List<Double> pValues(StsCheck test) {
    return outcome(test).pValues().stream().map(CheckOutcome.PValue::reported).toList();
  }

  CheckOutcome outcome(StsCheck test) {
    return Objects.requireNonNull(outcomes.get(test));
  }
}
