package org.aleator.pricing.surfaces.fitting;

import static org.aleator.pricing.surfaces.fitting.LeastSquares.bounded;
import static org.aleator.pricing.surfaces.fitting.LeastSquares.free;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.aleator.pricing.surfaces.fitting.LeastSquares.Minimum;
import org.aleator.pricing.surfaces.shapes.SviSlice;
import org.aleator.pricing.volatility.SviSmile;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Fits raw SVI to one maturity. Its coordinates are the least variance, the slopes of the two
 * wings, m and sigma, so that the variance stays positive and the wings within Lee's bound.
 */
public final class SviSearch {
  /** How many parameters a smile has. */
  public static final int PARAMETERS = 5;

  private static final double STEEPEST_WING = 2;
  private static final int POLISHED_STARTS = 3;
  private static final int FIRST_ITERATIONS = 50;

  private final SliceTarget target;
  private final double middle;

  /** The range of the quotes' log moneyness, or two deviations if that is more. */
  private final double span;

  /** Prepares to fit one maturity. */
  public SviSearch(SliceTarget target) {
    this.target = target;
    double low = target.logMoneyness[0];
    double high = target.logMoneyness[target.size() - 1];
    middle = (low + high) / 2;
    span = Math.max(high - low, 2 * Math.sqrt(target.level));
  }

  /** Returns the best fit from a given start, and from starts of its own if the quotes suffice. */
  public Fitted<SviSmile> fit(SviSmile start) {
    List<SviSmile> starts = new ArrayList<>(List.of(start));
    if (target.strikes() >= PARAMETERS) {
      starts.addAll(linearStarts());
    }
    Minimum best = starts.stream()
        .map(each -> LeastSquares.minimise(this::errors, point(each), FIRST_ITERATIONS))
        .min(Comparator.comparingDouble(Minimum::sum))
        .orElseThrow();
    best = LeastSquares.settle(this::errors, best.point());
    return new Fitted<>(smile(best.point()), best.converged());
  }

  /** Returns the smile near a start that minimises other residuals than the quotes' alone. */
  SviSmile improve(SviSmile start, Function<SviSlice, double[]> residuals, int iterations) {
    return smile(LeastSquares.minimise(
            point -> residuals.apply(new SviSlice(smile(point))), point(start), iterations)
        .point());
  }

  /** Given m and sigma, the total variance is linear in the rest. Tries a grid of the two. */
  private List<SviSmile> linearStarts() {
    List<SviSmile> starts = new ArrayList<>();
    for (int place = -4; place <= 4; place++) {
      for (double width : new double[] {0.01, 0.03, 0.1, 0.3, 1}) {
        starts.add(smile(point(linearFit(middle + place * span / 6, width * span))));
      }
    }
    starts.sort(Comparator.comparingDouble(smile -> target.sumOfSquares(new SviSlice(smile))));
    return starts.subList(0, POLISHED_STARTS);
  }

  private SviSmile linearFit(double m, double sigma) {
    double[][] design = new double[target.size()][];
    double[] variances = new double[target.size()];
    for (int i = 0; i < design.length; i++) {
      double x = target.logMoneyness[i] - m;
      double root = Math.sqrt(x * x + sigma * sigma);
      double volatility = target.volatilities[i];
      // An error in variance over the volatility is in proportion to the error in volatility.
      double scale = target.scales[i] / volatility;
      design[i] = new double[] {scale, scale * (root - x) / 2, scale * (root + x) / 2};
      variances[i] = scale * volatility * volatility * target.maturity;
    }
    double[] solved = new SingularValueDecomposition(new Array2DRowRealMatrix(design, false))
        .getSolver()
        .solve(new ArrayRealVector(variances, false))
        .toArray();
    double left = Math.max(0, solved[1]);
    double right = Math.max(0, solved[2]);
    double least = Math.max(target.level / 100, solved[0] + sigma * Math.sqrt(left * right));
    return smile(least, left, right, m, sigma);
  }

  private double[] errors(double[] point) {
    return target.errors(new SviSlice(smile(point)));
  }

  private SviSmile smile(double[] point) {
    return smile(
        target.level * (1e-4 + point[0] * point[0]),
        bounded(point[1], 0, STEEPEST_WING),
        bounded(point[2], 0, STEEPEST_WING),
        middle + span * bounded(point[3], -3, 3),
        span * bounded(point[4], 0.001, 5));
  }

  private static SviSmile smile(double least, double left, double right, double m, double sigma) {
    double b = (left + right) / 2;
    double rho = b == 0 ? 0 : (right - left) / (right + left);
    return new SviSmile(least - b * sigma * Math.sqrt(1 - rho * rho), b, rho, m, sigma);
  }

  private double[] point(SviSmile smile) {
    double rho = smile.rho();
    double least = smile.a() + smile.b() * smile.sigma() * Math.sqrt(1 - rho * rho);
    return new double[] {
      Math.sqrt(Math.max(1e-7, least / target.level - 1e-4)),
      free(smile.b() * (1 - rho), 0, STEEPEST_WING),
      free(smile.b() * (1 + rho), 0, STEEPEST_WING),
      free((smile.m() - middle) / span, -3, 3),
      free(smile.sigma() / span, 0.001, 5)
    };
  }
}
