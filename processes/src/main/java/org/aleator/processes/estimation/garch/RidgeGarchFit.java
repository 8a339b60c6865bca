package org.aleator.processes.estimation.garch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.estimation.samples.StandardisedSeries;
import org.aleator.processes.timeseries.ContinuedGarch;

/**
 * Predicts a series from its last value and many other series, with GARCH(1, 1) errors: y[t + 1] =
 * intercept + ar y[t] + Σ coefficients[i] x[i][t] + e[t + 1].
 *
 * <pre>{@code
 * RidgeGarchFit fit = RidgeGarchFit.of(inflation, indicators);
 * double next = fit.forecast();
 * }</pre>
 *
 * <p>It is the double ridge regression of He (2024), on standardised series. The first, with the
 * penalty predictors / rows, gives ar. The second gives the coefficients, with a penalty from
 * five-fold cross-validation, times 4/5. Shrinking biases them on purpose, so they have no standard
 * errors, and collinear predictors do no harm.
 *
 * <p>Nothing models the predictors, so <b>the parameters and the process are those of the errors
 * e</b>. Their standard errors take the regression as known.
 *
 * @since 0.2.0
 */
public final class RidgeGarchFit implements ProcessFit<ContinuedGarch> {
  private static final int FEWEST = 101;
  private static final int MOST_PREDICTORS = 500;
  private static final int FOLDS = 5;

  /** From 1e-4 to 1000, four to a decade. */
  private static final double[] PENALTIES = IntStream.rangeClosed(-16, 12)
      .mapToDouble(i -> StrictMath.pow(10, i / 4.0))
      .toArray();

  private final double ar;
  private final double[] coefficients;
  private final double intercept;
  private final double penalty;
  private final double[] predictions;
  private final GarchFit errors;
  private final List<String> warnings;

  private RidgeGarchFit(double[] values, double[][] predictors) {
    int rows = values.length - 1;
    List<StandardisedSeries> inputs = Arrays.stream(predictors)
        .map(column -> StandardisedSeries.of(Arrays.copyOf(column, rows)))
        .toList();
    StandardisedSeries now = StandardisedSeries.of(Arrays.copyOf(values, rows));
    StandardisedSeries next = StandardisedSeries.of(Arrays.copyOfRange(values, 1, rows + 1));
    List<double[]> columns =
        new ArrayList<>(inputs.stream().map(StandardisedSeries::values).toList());
    columns.addAll(List.of(now.values(), next.values()));
    double own = RidgeRegression.of(columns, 0, 1)
        .coefficients((double) predictors.length / rows)[predictors.length];

    columns.remove(predictors.length + 1);
    columns.set(
        predictors.length,
        IntStream.range(0, rows)
            .mapToDouble(t -> next.values()[t] - own * now.values()[t])
            .toArray());
    RidgeRegression rest = RidgeRegression.of(columns, 0, 1);
    int chosen = crossValidated(rest, columns);
    penalty = PENALTIES[chosen] * (FOLDS - 1) / FOLDS;
    coefficients = rest.coefficients(penalty);
    Arrays.setAll(
        coefficients, i -> coefficients[i] * next.unit() / inputs.get(i).unit());
    ar = own * next.unit() / now.unit();
    intercept = next.centre()
        - ar * now.centre()
        - IntStream.range(0, coefficients.length)
            .mapToDouble(i -> coefficients[i] * inputs.get(i).centre())
            .sum();

    predictions = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      predictions[t] = intercept + ar * values[t];
      for (int i = 0; i < coefficients.length; i++) {
        predictions[t] += coefficients[i] * predictors[i][t];
      }
    }
    double[] missed = IntStream.range(0, rows)
        .mapToDouble(t -> values[t + 1] - predictions[t])
        .toArray();
    errors = GarchFit.of(missed);
    List<String> found = new ArrayList<>(LevelCheck.warnings(values));
    if (chosen == PENALTIES.length - 1) {
      found.add("the penalty ended on its upper bound, so the predictors do not help to forecast");
    }
    // This fit takes neither t errors nor other returns, so those cures are left off.
    errors
        .warnings()
        .forEach(warning ->
            found.add(warning.replaceFirst("; (fit t errors|if the values are levels).*", "")));
    warnings = List.copyOf(found);
  }

  /**
   * Fits the regressions, and then GARCH to what they leave.
   *
   * @param values at least 101 values of y
   * @param predictors from 1 to 500 series, each with a value at every time that y has one
   * @throws IllegalArgumentException if a series is constant, too short or of another length
   */
  public static RidgeGarchFit of(double[] values, double[][] predictors) {
    SeriesChecks.check(values, FEWEST);
    Require.count("the number of predictors", predictors.length, 1, MOST_PREDICTORS);
    requireVariation("the series", Arrays.copyOf(values, values.length - 1));
    requireVariation("the series", Arrays.copyOfRange(values, 1, values.length));
    for (int i = 0; i < predictors.length; i++) {
      String name = "predictor " + (i + 1);
      Require.check(
          predictors[i].length == values.length,
          "the length of " + name,
          "be the series', " + values.length,
          predictors[i].length);
      Arrays.stream(predictors[i])
          .forEach(value -> Require.within("each value of " + name, value, -1e50, 1e50));
      requireVariation(name, Arrays.copyOf(predictors[i], values.length - 1));
    }
    return new RidgeGarchFit(values, predictors);
  }

  /** Returns the constant of the regression. */
  public double intercept() {
    return intercept;
  }

  /** Returns the coefficient of the series' own last value. */
  public double ar() {
    return ar;
  }

  /** Returns the coefficient of each predictor, in the series' own units. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the second regression's penalty, for standardised series. */
  public double penalty() {
    return penalty;
  }

  /** Returns what the regression expects of each value from the second on. */
  public double[] predictions() {
    return Arrays.copyOf(predictions, predictions.length - 1);
  }

  /** Returns what it expects of the value after the last. */
  public double forecast() {
    return predictions[predictions.length - 1];
  }

  /** Returns the fit of the regression's errors, with their likelihood and variances. */
  public GarchFit errors() {
    return errors;
  }

  @Override
  public Map<String, Parameter> parameters() {
    return errors.parameters();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the process of the errors, after one of {@code start}. */
  @Override
  public ContinuedGarch process(double start) {
    return errors.process(start);
  }

  private static void requireVariation(String name, double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    if (range.getMax() - range.getMin() <= Math.max(1e-50, 16 * Math.ulp(range.getMax()))) {
      throw new IllegalArgumentException(
          name + " is constant over the rows that the regression uses; leave it out");
    }
  }

  /** Returns the index of the penalty that best predicts each fold from the others. */
  private static int crossValidated(RidgeRegression all, List<double[]> columns) {
    double[] scores = new double[PENALTIES.length];
    for (int fold = 0; fold < FOLDS; fold++) {
      RidgeRegression held = RidgeRegression.of(columns, fold, FOLDS);
      RidgeRegression others = all.without(held);
      Arrays.setAll(scores, i -> scores[i] + held.squaredErrors(others.coefficients(PENALTIES[i])));
    }
    return IntStream.range(0, scores.length)
        .reduce(0, (best, i) -> scores[i] < scores[best] ? i : best);
  }
}
