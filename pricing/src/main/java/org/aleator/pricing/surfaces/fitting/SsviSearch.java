package org.aleator.pricing.surfaces.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.pricing.surfaces.Ssvi;
import org.aleator.pricing.surfaces.fitting.LeastSquares.Minimum;
import org.aleator.pricing.surfaces.shapes.SviSlice;

/** Fits SSVI in coordinates whose every value is free of arbitrage. */
public final class SsviSearch {
  private static final double LARGEST_RHO = 0.9999;

  /** Rho, eta's share of its limit, and gamma come before the rises of θ. */
  private static final int SHAPE = 3;

  private final List<SliceTarget> targets;
  private final List<Double> maturities;
  private final int quotes;

  private SsviSearch(List<SliceTarget> targets) {
    this.targets = targets;
    maturities = targets.stream().map(SliceTarget::maturity).toList();
    quotes = targets.stream().mapToInt(SliceTarget::size).sum();
  }

  /** Returns the better of the fits from a falling and from a rising smile. */
  public static Fitted<Ssvi> fit(List<SliceTarget> targets) {
    SsviSearch search = new SsviSearch(targets);
    Minimum best = DoubleStream.of(-0.5, 0.5)
        .mapToObj(rho -> LeastSquares.settle(search::errors, search.start(rho)))
        .min(Comparator.comparingDouble(Minimum::sum))
        .orElseThrow();
    return new Fitted<>(search.parameters(best.point()), best.converged());
  }

  /**
   * Returns the largest eta for which θφ (1 + |rho|) and θφ² (1 + |rho|) stay within 4 from the
   * first θ to the last. Gatheral and Jacquier (2014, theorem 4.2) show that this rules out
   * butterfly arbitrage. With this φ, a rising θ rules out calendar arbitrage.
   */
  public static double largestEta(double rho, double gamma, List<Double> thetas) {
    double last = thetas.get(thetas.size() - 1);
    double peak = Math.max(thetas.get(0), Math.min(last, 1 - 2 * gamma));
    double room = 4 / (1 + Math.abs(rho));
    return Math.min(
        room / StrictMath.pow(last / (1 + last), 1 - gamma),
        Math.sqrt(room * peak) / StrictMath.pow(peak / (1 + peak), 1 - gamma));
  }

  private double[] start(double rho) {
    double[] point = new double[SHAPE + targets.size()];
    point[0] = LeastSquares.free(rho, -LARGEST_RHO, LARGEST_RHO);
    double theta = 0;
    for (int i = 0; i < targets.size(); i++) {
      double level = targets.get(i).level;
      double rise = Math.max(level - theta, level / 1000);
      point[SHAPE + i] = Math.sqrt(rise / level);
      theta += rise;
    }
    return point;
  }

  private Ssvi parameters(double[] point) {
    List<Double> thetas = new ArrayList<>();
    double theta = 0;
    for (int i = 0; i < targets.size(); i++) {
      theta += targets.get(i).level * (1e-9 + point[SHAPE + i] * point[SHAPE + i]);
      thetas.add(theta);
    }
    double rho = LeastSquares.bounded(point[0], -LARGEST_RHO, LARGEST_RHO);
    double gamma = LeastSquares.bounded(point[2], 0, 1);
    double eta = LeastSquares.bounded(point[1], 0, 1) * largestEta(rho, gamma, thetas);
    return new Ssvi(rho, eta, gamma, maturities, thetas);
  }

  private double[] errors(double[] point) {
    Ssvi ssvi = parameters(point);
    double[] errors = new double[quotes];
    int from = 0;
    for (int i = 0; i < targets.size(); i++) {
      targets.get(i).errors(new SviSlice(ssvi.smile(ssvi.thetas().get(i))), errors, from);
      from += targets.get(i).size();
    }
    return errors;
  }
}
