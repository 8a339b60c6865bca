package org.aleator.series.diagnosis;

import static org.aleator.series.diagnosis.Findings.LEVEL;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.aleator.series.inference.GrangerCausality;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.aleator.series.stationarity.EngleGranger;
import org.aleator.series.stationarity.Johansen;
import org.aleator.series.stationarity.Trend;

/** Tests how several series are related. */
final class JointTests {
  private static final String METHOD = "a diagnosis of several series";

  /** A mean change of so many standard errors is taken for a drift. */
  private static final double DRIFT_SCORE = 3;

  private final Findings findings = new Findings();
  private final List<String> names;
  private final double[][] series;
  private final OptionalInt lags;

  private JointTests(List<String> names, double[][] series, OptionalInt lags) {
    this.names = names;
    this.series = series;
    this.lags = lags;
  }

  static Findings run(
      List<String> names, double[][] values, List<Diagnosis> each, OptionalInt lags) {
    double[][] series = Sample.scoresOfEach(METHOD, values, 2);
    // Refuses a series that is a combination of the others.
    new Design(METHOD, series[0].length).addEach(series, 0).triangle();
    JointTests tests = new JointTests(names, series, lags);
    long walks =
        each.stream().filter(one -> one.traits().contains(Trait.UNIT_ROOT)).count();
    if (walks == series.length) {
      tests.cointegration();
    } else {
      tests.findings.skipped.put(
          "cointegration",
          "cointegration is tested only if every series has a unit root, and " + walks + " of "
              + series.length + " may have one");
    }
    tests.causality(walks > 0 || each.stream().anyMatch(one -> one.traits().contains(Trait.TREND)));
    return tests.findings;
  }

  private void cointegration() {
    boolean drifts = Arrays.stream(series).anyMatch(JointTests::drifts);
    Trend trend = drifts ? Trend.LINEAR : Trend.CONSTANT;
    String around = drifts ? " around a straight line." : ".";
    findings.run(
        "engleGranger",
        "Engle-Granger",
        () -> (lags.isPresent()
                ? EngleGranger.of(series, trend, lags.getAsInt())
                : EngleGranger.of(series, trend))
            .test(),
        names.get(0) + " is cointegrated with the rest: their spread is stationary" + around,
        "There is no evidence that " + names.get(0) + " stays near a combination of the rest.");
    Johansen.Terms terms =
        drifts ? Johansen.Terms.RESTRICTED_TREND : Johansen.Terms.RESTRICTED_CONSTANT;
    findings
        .attempt(
            "johansen",
            () -> lags.isPresent()
                ? Johansen.of(series, terms, lags.getAsInt())
                : Johansen.of(series, terms))
        .ifPresent(fit -> {
          int found = fit.rank(LEVEL);
          for (int rank = 0; rank <= found && rank < series.length; rank++) {
            TestResult trace = fit.trace(rank);
            findings.run(
                "johansenRank" + rank,
                "Johansen, rank " + rank,
                () -> trace,
                "At least " + combinations(rank + 1) + " stationary" + around,
                rank == 0
                    ? "No combination is shown to be stationary."
                    : "No more than " + combinations(rank) + " shown to be stationary.");
          }
          findings.note(Trait.COINTEGRATION, found > 0 && found < series.length);
        });
  }

  private static String combinations(int count) {
    return count + (count == 1 ? " combination is" : " combinations are");
  }

  private static boolean drifts(double[] values) {
    double[] changes = Sums.differences(values);
    double mean = Sums.mean(changes);
    double variance = Sums.squares(changes) / changes.length - mean * mean;
    return changes.length * mean * mean > DRIFT_SCORE * DRIFT_SCORE * variance;
  }

  private void causality(boolean levels) {
    int pairs = series.length * (series.length - 1);
    for (int cause = 0; cause < series.length; cause++) {
      for (int effect = 0; effect < series.length; effect++) {
        if (cause != effect) {
          findings.note(Trait.CAUSALITY, granger(cause, effect, levels, pairs) < LEVEL / pairs);
        }
      }
    }
  }

  private double granger(int cause, int effect, boolean levels, int pairs) {
    double[] x = series[cause];
    double[] y = series[effect];
    String forecast = " to forecast " + names.get(effect);
    return findings.run(
        "granger" + (cause + 1) + "To" + (effect + 1),
        "Granger, " + (cause + 1) + " to " + (effect + 1),
        () -> {
          int order = lags.orElse(0) > 0 ? lags.getAsInt() : GrangerCausality.lags(x, y);
          return levels
              ? GrangerCausality.testLevels(x, y, order)
              : GrangerCausality.test(x, y, order);
        },
        test -> !test.rejects(LEVEL)
            ? "There is no evidence that " + names.get(cause) + " helps" + forecast + "."
            : names.get(cause) + " helps" + forecast
                + (test.rejects(LEVEL / pairs)
                    ? "."
                    : ", though among " + pairs + " such tests this may be chance."));
  }
}
