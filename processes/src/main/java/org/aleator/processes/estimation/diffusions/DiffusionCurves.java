package org.aleator.processes.estimation.diffusions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * What a diffusion expects of a series, point by point, for a plot or a check. The figures come
 * from a locally linear drift, so they are rough for long steps. Immutable.
 *
 * <pre>{@code
 * double[] residuals = DiffusionCurves.of(fit.process(rates[0]), rates, dt).residuals();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class DiffusionCurves {
  /** A step that starts within this many standard deviations of an end is far from normal. */
  private static final double CLEAR_OF_ENDS = 5;

  private static final int FEWEST_CHECKED = 30;

  /** Past this many reversion times a step keeps under 14% of a deviation. */
  private static final double FORGETFUL = 2;

  private final Coefficients equation;
  private final double[] values;
  private final double dt;

  private record Step(double mean, double deviation, double rate) {}

  private DiffusionCurves(Coefficients equation, double[] values, double dt) {
    this.equation = equation;
    this.values = values;
    this.dt = dt;
  }

  /**
   * Returns the curves of a process that {@link DiffusionFit} can fit, for a series from time 0.
   */
  public static DiffusionCurves of(StochasticProcess process, double[] values, double dt) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkStep(dt);
    Coefficients equation = Coefficients.of(process);
    equation.checkInside(values, true);
    return new DiffusionCurves(equation, values.clone(), dt);
  }

  /** Returns the path that the process would take from the first value without noise. */
  public double[] fitted() {
    double[] path = new double[values.length];
    Arrays.setAll(path, t -> t == 0 ? values[0] : step(t - 1, path[t - 1]).mean());
    return path;
  }

  /**
   * Returns each value less what the one before predicts, in standard deviations. The first is 0.
   */
  public double[] residuals() {
    return IntStream.range(0, values.length)
        .mapToDouble(t -> t == 0 ? 0 : residual(t - 1))
        .toArray();
  }

  /** Says whether the steps that stay clear of the ends contradict the process. */
  List<String> warnings() {
    int[] clear = IntStream.range(0, values.length - 1)
        .filter(
            t -> equation.room(values[t]) > CLEAR_OF_ENDS * step(t, values[t]).deviation())
        .toArray();
    if (clear.length < FEWEST_CHECKED) {
      return List.of();
    }
    double[] residuals = SeriesArithmetic.centred(
        Arrays.stream(clear).mapToDouble(this::residual).toArray());
    List<String> warnings = new ArrayList<>(ResidualChecks.warnings(residuals));
    if (Arrays.stream(clear).mapToDouble(t -> step(t, values[t]).rate()).sum() * dt
        > FORGETFUL * clear.length) {
      warnings.add("the series has almost no memory from one value to the next, so it sets no upper"
          + " limit on the rate of reversion or the volatility; sample it more often");
    }
    double[] sizes =
        SeriesArithmetic.centred(Arrays.stream(residuals).map(Math::abs).toArray());
    double[] levels = SeriesArithmetic.centred(
        Arrays.stream(clear).mapToDouble(t -> values[t]).toArray());
    double spread = Math.sqrt(
        SeriesArithmetic.dot(sizes, sizes) / clear.length * SeriesArithmetic.dot(levels, levels));
    if (Math.abs(SeriesArithmetic.dot(sizes, levels)) > ResidualChecks.LIMIT * spread) {
      warnings.add("the noise does not change with the level as the model says, so its estimates"
          + " and error bars are off; try a model with an elasticity, such as ckls or cev");
    }
    return warnings;
  }

  private double residual(int t) {
    Step step = step(t, values[t]);
    double error = values[t + 1] - step.mean();
    return error == 0 ? 0 : error / step.deviation();
  }

  private Step step(int t, double from) {
    double time = t * dt;
    double h = LocalCoefficient.spacing(equation, time, from, dt);
    double rate = h > 0 ? -LocalCoefficient.of(equation.drift(), time, from, h).slope() : 0;
    double mean = equation
        .boundary()
        .clamp(from + equation.drift().at(time, from) * Exp.decayIntegral(rate, dt));
    // The noise halfway along is not 0 for a step that leaves an end.
    double noise = Math.abs(equation.noise().at(time, (from + mean) / 2));
    return new Step(mean, noise * Math.sqrt(Exp.decayIntegral(2 * rate, dt)), rate);
  }
}
