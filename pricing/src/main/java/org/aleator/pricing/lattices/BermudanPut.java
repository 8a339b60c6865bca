package org.aleator.pricing.lattices;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.numerics.functions.StandardNormal;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Prices a Bermudan put backwards from date to date. Each expectation is a Gauss-Legendre sum over
 * the Brownian motion, on panels that break wherever exercise begins or ends, so every integrand is
 * smooth.
 */
final class BermudanPut {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(14);

  /** A panel's width, in standard deviations of the shorter neighbouring period. */
  private static final double PANEL = 3;

  /** The normal law has 6e-14 of its mass beyond so many standard deviations. */
  private static final double TAIL = 7.5;

  /** The most pairs of panels that may be summed over, which takes several seconds. */
  private static final double MAX_WORK = 4.5e6;

  /** Exercise must gain this share of the strike, so that rounding makes no boundary. */
  private static final double LEAST_GAIN = 1e-12;

  private BermudanPut() {}

  static double price(EquivalentPut put, List<Double> dates) {
    if (!put.mayBeExercisedEarly()) {
      return put.european();
    } else if (put.volatility() == 0) {
      return dates.stream().mapToDouble(put::forwardGain).max().orElseThrow();
    }
    int count = dates.size();
    double[] periods = new double[count + 1];
    Arrays.setAll(
        periods, k -> k == count ? put.maturity() : dates.get(k) - (k == 0 ? 0 : dates.get(k - 1)));
    double[] panels = new double[count];
    Arrays.setAll(panels, k -> {
      double feature = Math.sqrt(Math.min(periods[k], periods[k + 1]));
      double width = PANEL * Math.min(feature, 1 / put.volatility());
      return Math.ceil(2 * TAIL * Math.sqrt(dates.get(k)) / width);
    });
    double work = 0;
    for (int k = 0; k < count; k++) {
      double earlier = k == 0 ? 0 : panels[k - 1] * Math.sqrt(periods[k] / dates.get(k));
      work += panels[k] * (2 * TAIL / PANEL + earlier);
    }
    if (work > MAX_WORK) {
      throw new IllegalArgumentException("the " + count + " dates of exercise are too many or too"
          + " close together for quadrature; use FiniteDifferences, or price an American option");
    }
    DoubleUnaryOperator holding = w -> 0;
    for (int k = count - 1; k >= 0; k--) {
      holding = stepBack(put, dates.get(k), periods[k], (int) panels[k], holding);
    }
    return Math.max(put.european(), put.strike() * holding.applyAsDouble(0));
  }

  /**
   * Takes the value of holding on at a date, per unit of strike and as a function of the Brownian
   * motion, and returns the same for a period earlier.
   */
  private static DoubleUnaryOperator stepBack(
      EquivalentPut put, double date, double period, int panels, DoubleUnaryOperator holding) {
    double centre = Math.log(put.spot()) - Math.log(put.strike()) + put.logDrift() * date;
    DoubleUnaryOperator payoff = w -> -Math.expm1(Math.min(1, centre + put.volatility() * w));
    double[] edges = edges(
        TAIL * Math.sqrt(date),
        panels,
        w -> payoff.applyAsDouble(w) - holding.applyAsDouble(w) - LEAST_GAIN);
    int order = RULE.getNumberOfPoints();
    double[] nodes = new double[(edges.length - 1) * order];
    double[] masses = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double radius = (edges[i / order + 1] - edges[i / order]) / 2;
      nodes[i] = edges[i / order] + radius * (1 + RULE.getPoint(i % order));
      double value = Math.max(payoff.applyAsDouble(nodes[i]), holding.applyAsDouble(nodes[i]));
      masses[i] = radius * RULE.getWeight(i % order) * value;
    }
    double deviation = Math.sqrt(period);
    double scale = Math.exp(-put.rate() * period) / deviation;
    return w -> {
      int found = Arrays.binarySearch(nodes, w - TAIL * deviation);
      double sum = 0;
      for (int i = found < 0 ? ~found : found;
          i < nodes.length && nodes[i] < w + TAIL * deviation;
          i++) {
        sum += masses[i] * StandardNormal.density((nodes[i] - w) / deviation);
      }
      return scale * sum;
    };
  }

  /** Returns the edges of equal panels from -reach to reach, and the roots of the gain. */
  private static double[] edges(double reach, int panels, DoubleUnaryOperator gain) {
    BrentSolver solver = new BrentSolver(1e-14, 1e-9 * reach / panels, 0);
    // Two boundaries may share a panel, so each is searched in parts.
    int parts = 8;
    DoubleStream.Builder edges = DoubleStream.builder().add(-reach);
    double from = -reach;
    boolean exercised = gain.applyAsDouble(from) > 0;
    for (int i = 1; i <= parts * panels; i++) {
      double to = reach * (2.0 * i / (parts * panels) - 1);
      if ((gain.applyAsDouble(to) > 0) != exercised) {
        edges.add(solver.findRoot(gain, from, to));
        exercised = !exercised;
      }
      if (i % parts == 0) {
        edges.add(to);
      }
      from = to;
    }
    return edges.build().toArray();
  }
}
