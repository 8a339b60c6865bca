package org.aleator.pricing.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

final class ResultAssertions {
  private ResultAssertions() {}

  /** Allows four standard errors, and an error so large that this says little fails too. */
  static void assertAgrees(MonteCarloResult result, double expected, double largestError) {
    assertThat(result.standardError()).as("%s", result).isLessThanOrEqualTo(largestError);
    assertThat(result.value())
        .as("%s", result)
        .isCloseTo(expected, within(4 * result.standardError() + 1e-9));
  }

  /** As {@link #assertAgrees}, once the reported bias is taken off and its error added. */
  static void assertAgreesLessBias(MonteCarloResult result, double expected, double largestError) {
    double error = Math.hypot(result.standardError(), result.stepBias().standardError());
    assertThat(error).as("%s", result).isLessThanOrEqualTo(largestError);
    assertThat(result.value() - result.stepBias().value())
        .as("%s", result)
        .isCloseTo(expected, within(4 * error + 1e-9));
  }
}
