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

  /** A difference between nearby models needs fewer digits, so its tolerance is this much wider. */
  private static final double SLOPE_SLACK = 100;

  private final double[] strikes;
  private final double[] logMoneyness;
  private final double tolerance;
  private final double variance;
  private final double[] values;
  private final List<Panel> slopePanels = new ArrayList<>();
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
    values = Arrays.stream(strikes)
        .map(k -> Black76.price(k < 1 ? Right.PUT : Right.CALL, 1, k, 1, 0, deviation))
        .toArray();
    double to = FIRST_END / deviation;
    for (double from = 0; cover(cumulant, from, to, true) > tolerance; to *= GROWTH) {
      from = to;
    }
  }

  /** Returns each option's time value. One below the tolerance may have any sign. */
  public double[] timeValues() {
    return values.clone();
  }

  /** Returns how much the time values change under a model that differs little from this one. */
  public double[] changes(UnaryOperator<Complex> cumulant) {
    double[] changes = new double[strikes.length];
    for (Panel panel : slopePanels) {
      double[][] change = panel.series(panel.sample(cumulant));
      for (int n = 0; n < TERMS; n++) {
        change[0][n] -= panel.terms[0][n];
        change[1][n] -= panel.terms[1][n];
      }
      panel.subtract(change, changes);
    }
    return changes;
  }

  /**
   * Integrates over an interval, and returns about how much lies beyond it.
   *
   * @param needsSlope whether no wider panel serves nearby models here
   */
  private double cover(
      UnaryOperator<Complex> cumulant, double from, double to, boolean needsSlope) {
    Panel panel = new Panel(cumulant, from, to);
    double error = panel.size(TERMS - 2);
    if (++fits > MOST_FITS || !Double.isFinite(error)) {
      throw new IllegalArgumentException("the model's Fourier integral does not converge");
    }
    boolean givesSlope = needsSlope && error <= SLOPE_SLACK * tolerance;
    // Only a panel beyond the lognormal law has a frequency, and only it is small for nearby
    // models.
    if (givesSlope && (panel.frequency == 0 || panel.size(0) > SLOPE_SLACK * tolerance)) {
      slopePanels.add(panel);
    }
    if (error > tolerance) {
      cover(cumulant, from, panel.middle, needsSlope && !givesSlope);
      return cover(cumulant, panel.middle, to, needsSlope && !givesSlope);
    }
    panel.subtract(panel.terms, values);
    return panel.lastModulus / to;
  }

  /** An interval on which the integrand is a wave of some frequency times a Legendre series. */
  private final class Panel {
    final double middle;
    final double radius;
    final double lastModulus;
    final double[][] terms;
    final double frequency;
    private final double[][] bessels = new double[strikes.length][TERMS];
    private final Complex[] factors = new Complex[strikes.length];
    private boolean strikesPrepared;

    Panel(UnaryOperator<Complex> cumulant, double from, double to) {
      middle = (from + to) / 2;
      radius = (to - from) / 2;
      Complex[] logs = sample(cumulant);
      frequency = from * Math.sqrt(variance) < LOGNORMAL_END
          ? 0
          : (logs[TERMS - 1].getImaginary() - logs[0].getImaginary()) / (node(TERMS - 1) - node(0));
      lastModulus = Math.exp(logs[TERMS - 1].getReal());
      terms = series(logs);
    }

    /** Returns about the most that the terms from this one on can add to a price. */
    double size(int first) {
      double sum = 0;
      for (int n = first; n < TERMS; n++) {
        sum += Math.abs(terms[0][n]) + Math.abs(terms[1][n]);
      }
      return radius * sum;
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

    private void prepareStrikes() {
      strikesPrepared = true;
      for (int k = 0; k < strikes.length; k++) {
        FilonRule.sphericalBessel((logMoneyness[k] + frequency) * radius, bessels[k]);
        factors[k] = Complex.ofCis(logMoneyness[k] * middle)
            .multiply(2 * radius * Math.sqrt(strikes[k]) / Math.PI);
      }
    }

    void subtract(double[][] series, double[] timeValues) {
      if (!strikesPrepared) {
        prepareStrikes();
      }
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
