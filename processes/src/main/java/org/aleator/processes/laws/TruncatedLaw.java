package org.aleator.processes.laws;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;

/**
 * A law confined to an interval, such as a truncated beta, exponential, gamma or normal law.
 *
 * <pre>{@code
 * ContinuousLaw claims = new TruncatedLaw(ContinuousLaw.of(GammaDistribution.of(2, 3)), 1, 20);
 * double mean = claims.getMean();
 * }</pre>
 *
 * <p>Moments and transforms are integrated. If one diverges, or depends on a part of the tail too
 * rare to compute with, it throws {@link ArithmeticException}.
 *
 * @param parent the law before truncation
 * @param low the least value, which may be infinite or far in a tail
 * @param high the greatest value, likewise
 * @since 0.2.0
 */
public record TruncatedLaw(ContinuousLaw parent, double low, double high) implements ContinuousLaw {
  private static final double RAREST = 1e-300;

  /** Checks the parameters. */
  public TruncatedLaw {
    Objects.requireNonNull(Distributions.truncated(parent, low, high));
  }

  private double mass() {
    return parent.probability(low, high);
  }

  private double confined(double x) {
    return Math.max(low, Math.min(high, LawChecks.point(x)));
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.truncated(parent, low, high).draw(draws);
  }

  @Override
  public double logDensity(double x) {
    return confined(x) == x ? parent.logDensity(x) - Math.log(mass()) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cumulativeProbability(double x) {
    return Math.min(1, parent.probability(low, confined(x)) / mass());
  }

  @Override
  public double survivalProbability(double x) {
    return Math.min(1, parent.probability(confined(x), high) / mass());
  }

  @Override
  public double getSupportLowerBound() {
    return Math.max(low, parent.getSupportLowerBound());
  }

  @Override
  public double getSupportUpperBound() {
    return Math.min(high, parent.getSupportUpperBound());
  }

  @Override
  public double getMean() {
    double median = inverseCumulativeProbability(0.5);
    return median + moment(median, 1);
  }

  @Override
  public double getVariance() {
    return moment(getMean(), 2);
  }

  @Override
  public double skewness() {
    return moment(getMean(), 3) / Math.pow(getVariance(), 1.5);
  }

  @Override
  public double excessKurtosis() {
    return moment(getMean(), 4) / Math.pow(getVariance(), 2) - 3;
  }

  @Override
  public double mode() {
    // The ends are candidates too, for a parent with two peaks such as beta(0.5, 0.5).
    return Stream.of(confined(parent.mode()), getSupportLowerBound(), getSupportUpperBound())
        .filter(Double::isFinite)
        .max(Comparator.comparingDouble(this::logDensity))
        .orElseThrow();
  }

  @Override
  public double entropy() {
    return LawMeans.entropy(this);
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    double median = inverseCumulativeProbability(0.5);
    double width = Math.min(LawMeans.interquartileRange(this), 1 / Math.abs(t));
    return Complex.ofCis(t * median)
        .multiply(Complex.ofCartesian(
            1 + byParts(y -> -t * Math.sin(t * y), median, width, 1),
            byParts(y -> t * Math.cos(t * y), median, width, 1)));
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    if (Double.isInfinite(t > 0 ? high : low)
        && Double.isInfinite(parent.momentGeneratingFunction(t))) {
      return Double.POSITIVE_INFINITY;
    }
    double median = inverseCumulativeProbability(0.5);
    double width = Math.min(LawMeans.interquartileRange(this), 1 / Math.abs(t));
    // The first check rules out overflow, and the second compares the far tail with the result.
    requireTame(
        "moment generating function", y -> Math.exp(t * y) / Double.MAX_VALUE, median, RAREST);
    double mean = 1 + byParts(y -> t * Math.exp(t * y), median, width, 1);
    requireTame("moment generating function", y -> Math.exp(t * y) / mean, median, RAREST);
    return Math.exp(t * median + Math.log(mean));
  }

  private double moment(double centre, int order) {
    double width = LawMeans.interquartileRange(this);
    requireTame(
        "moment of order " + order,
        y -> Math.pow(y / width, order),
        centre,
        Math.max(RAREST, 1e-100 * mass()));
    return byParts(y -> order * Math.pow(y, order - 1), centre, width, Math.pow(width, order));
  }

  /**
   * Requires that the parent's tails past this probability add nothing to the mean of f(X -
   * centre).
   */
  private void requireTame(String quantity, DoubleUnaryOperator f, double centre, double rare) {
    for (double edge : new double[] {
      parent.inverseCumulativeProbability(rare), parent.inverseSurvivalProbability(rare)
    }) {
      double value = Math.abs(f.applyAsDouble(confined(edge) - centre));
      if (Double.isInfinite(value) || (confined(edge) == edge && value * (rare / mass()) > 1e-12)) {
        throw new ArithmeticException(this + " has no " + quantity
            + " that can be computed, since its tail is too heavy; truncate it further");
      }
    }
  }

  /**
   * Returns the mean of f(X - centre) - f(0) from the slope of f, to 13 digits of itself or of
   * {@code size}. Integrating by parts avoids the density, which may be infinite at an end.
   */
  private double byParts(DoubleUnaryOperator slope, double centre, double width, double size) {
    DoubleUnaryOperator term = x -> {
      double tail = x < centre ? -cumulativeProbability(x) : survivalProbability(x);
      return tail == 0 ? 0 : tail * slope.applyAsDouble(x - centre);
    };
    // A narrow interval's probabilities are differences, which have fewer digits.
    double precision = 1e-13
        * Math.min(parent.cumulativeProbability(high), parent.survivalProbability(low))
        / mass();
    double sum = 0;
    for (double end : new double[] {getSupportLowerBound(), getSupportUpperBound()}) {
      double rough = Integrals.outward(term, centre, end, width, Double.POSITIVE_INFINITY);
      sum +=
          Integrals.outward(term, centre, end, width, precision * Math.max(size, Math.abs(rough)));
    }
    return sum;
  }
}
