package org.aleator.pricing.fourier.filon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.pricing.formulas.Black76;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.apache.commons.numbers.complex.Complex;

/**
 * The time values of one maturity's options on a forward of 1, for a search that needs them many
 * times over.
 *
 * <p>It integrates only the difference from a lognormal law. That has no poles in Lewis's formula,
 * so a few wide panels cover it. Nearby models reuse the panels, which makes their prices cheap and
 * their differences smooth. It does not look for a characteristic function that revives, so a
 * search must check its result with {@code FourierSlice}.
 */
public final class QuickSlice {
  private static final int TERMS = 16;
  private static final int MOST_FITS = 120;
  private static final double GROWTH = 3;
  private static final FilonRule RULE = new FilonRule(TERMS);

  /** The first panel's end, in units of 1 over the lognormal law's deviation. */
  private static final double FIRST_END = 2.5;

  /** From here on, in the same units, the lognormal law's transform is below 1e-12. */
  private static final double LOGNORMAL_END = 7.4;

  private final double[] strikes;
  private final double[] logMoneyness;
  private final double tolerance;
  private final double variance;
  private final List<Panel> panels = new ArrayList<>();
  private final double[] lognormalValues;
  private final double[] values;
  private int fits;

  /**
   * Prices the options.
   *
   * @param cumulant as {@code PriceModel} defines it, at this maturity
   * @param strikes each over the forward
   * @param tolerance the error allowed to each panel
   * @throws IllegalArgumentException if the integral does not converge
   */
  public QuickSlice(UnaryOperator<Complex> cumulant, double[] strikes, double tolerance) {
    this.strikes = strikes;
    this.tolerance = tolerance;
    logMoneyness = Arrays.stream(strikes).map(strike -> -Math.log(strike)).toArray();
    variance = Math.max(1e-16, -8 * cumulant.apply(Complex.ofCartesian(0.5, 0)).getReal());
    double deviation = Math.sqrt(variance);
    lognormalValues = Arrays.stream(strikes)
        .map(k -> Black76.price(k < 1 ? Right.PUT : Right.CALL, 1, k, 1, 0, deviation))
        .toArray();
    values = lognormalValues.clone();
    double to = FIRST_END / deviation;
    for (double from = 0; cover(cumulant, from, to) > tolerance || from == 0; to *= GROWTH) {
      from = to;
    }
  }

  /** Returns each option's time value. One below the tolerance may have any sign. */
  public double[] timeValues() {
    return values.clone();
  }

  /** Returns the time values under a model that differs little from this slice's. */
  public double[] timeValuesNear(UnaryOperator<Complex> cumulant) {
    double[] near = lognormalValues.clone();
    for (Panel panel : panels) {
      panel.subtract(panel.series(panel.sample(cumulant)), near);
    }
    return near;
  }

  /** Integrates over an interval, and returns about how much lies beyond it. */
  private double cover(UnaryOperator<Complex> cumulant, double from, double to) {
    Panel panel = new Panel(from, to);
    Complex[] logs = panel.sample(cumulant);
    if (from * Math.sqrt(variance) > LOGNORMAL_END) {
      panel.frequency = (logs[TERMS - 1].getImaginary() - logs[0].getImaginary())
          / (panel.node(TERMS - 1) - panel.node(0));
    }
    double[][] series = panel.series(logs);
    double error = 0;
    for (double[] part : series) {
      error += panel.radius * (Math.abs(part[TERMS - 2]) + Math.abs(part[TERMS - 1]));
    }
    if (++fits > MOST_FITS || !Double.isFinite(error)) {
      throw new IllegalArgumentException("the model's Fourier integral does not converge");
    } else if (error > tolerance) {
      cover(cumulant, from, panel.middle);
      return cover(cumulant, panel.middle, to);
    }
    panel.prepareStrikes();
    panel.subtract(series, values);
    panels.add(panel);
    return Math.exp(logs[TERMS - 1].getReal()) / to;
  }

  /** An interval on which the integrand is a wave of some frequency times a Legendre series. */
  private final class Panel {
    final double middle;
    final double radius;
    double frequency;
    private final double[][] bessels = new double[strikes.length][TERMS];
    private final Complex[] factors = new Complex[strikes.length];

    Panel(double from, double to) {
      middle = (from + to) / 2;
      radius = (to - from) / 2;
    }

    double node(int j) {
      return middle + radius * RULE.node(j);
    }

    Complex[] sample(UnaryOperator<Complex> cumulant) {
      Complex[] logs = new Complex[TERMS];
      Arrays.setAll(logs, j -> cumulant.apply(Complex.ofCartesian(0.5, node(j))));
      return logs;
    }

    /** Returns the real and the imaginary parts of the series' terms. */
    double[][] series(Complex[] logs) {
      double[][] series = new double[2][TERMS];
      for (int j = 0; j < TERMS; j++) {
        double divisor = node(j) * node(j) + 0.25;
        double size = Math.exp(logs[j].getReal()) / divisor;
        double phase = logs[j].getImaginary() - frequency * radius * RULE.node(j);
        double lognormal = frequency == 0 ? Math.exp(-variance * divisor / 2) / divisor : 0;
        RULE.add(
            j, size * Math.cos(phase) - lognormal, size * Math.sin(phase), series[0], series[1]);
      }
      return series;
    }

    void prepareStrikes() {
      for (int k = 0; k < strikes.length; k++) {
        FilonRule.sphericalBessel((logMoneyness[k] + frequency) * radius, bessels[k]);
        factors[k] = Complex.ofCis(logMoneyness[k] * middle)
            .multiply(2 * radius * Math.sqrt(strikes[k]) / Math.PI);
      }
    }

    void subtract(double[][] series, double[] timeValues) {
      for (int k = 0; k < strikes.length; k++) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < TERMS; n++) {
          real += series[0][n] * bessels[k][n];
          imaginary += series[1][n] * bessels[k][n];
        }
        timeValues[k] -= real * factors[k].getReal() - imaginary * factors[k].getImaginary();
      }
    }
  }
}
