package org.aleator.generators.foreign;

import static org.aleator.generators.foreign.RoundedMath.log;

import java.util.function.LongSupplier;

/**
 * NumPy's binomial counts, by algorithms BINV and BTPE of Kachitvichyanukul and Schmeiser, 1988,
 * Binomial random variate generation. It counts the rarer outcome, so p is at most one half here.
 */
final class NumPyBinomial {
  private static final double HIGHEST_MEAN_BY_INVERSION = 30;

  private final NumPyBits bits;
  private final long n;
  private final double p;
  private final double q;
  private final double variance;

  private NumPyBinomial(NumPyBits bits, long n, double p) {
    this.bits = bits;
    this.n = n;
    this.p = p;
    q = 1 - p;
    variance = n * p * q;
  }

  static LongSupplier of(NumPyBits bits, long n, double p) {
    Arguments.check(n >= 0, "n", "not be negative", n);
    Arguments.check(p >= 0 && p <= 1, "p", "lie in [0, 1]", p);
    if (n == 0 || p == 0) {
      return () -> 0;
    }
    NumPyBinomial law = new NumPyBinomial(bits, n, Math.min(p, 1 - p));
    LongSupplier rarer = n * law.p <= HIGHEST_MEAN_BY_INVERSION ? law.inversion() : law.new Hat();
    return p <= 0.5 ? rarer : () -> n - rarer.getAsLong();
  }

  /** Subtracts probabilities from a uniform value, and starts again far out in the tail. */
  private LongSupplier inversion() {
    double chanceOfNone = RoundedMath.exp(n * StrictMath.log1p(-p));
    long highest = Math.min(n, (long) (n * p + 10 * Math.sqrt(variance + 1)));
    return () -> {
      while (true) {
        double u = bits.nextDouble();
        double chance = chanceOfNone;
        for (long count = 0; count <= highest; count++) {
          if (u <= chance) {
            return count;
          }
          u -= chance;
          chance = (n - count) * p * chance / ((count + 1) * q);
        }
      }
    };
  }

  /**
   * A cover of the probabilities: a triangle, parallelograms above it and two exponential tails.
   */
  private final class Hat implements LongSupplier {
    private final double peak = n * p + p;
    private final long mode = (long) peak;
    private final double centre = mode + 0.5;
    private final double radius = Math.floor(2.195 * Math.sqrt(variance) - 4.6 * q) + 0.5;
    private final double left = centre - radius;
    private final double right = centre + radius;
    private final double thickness = 0.134 + 20.5 / (15.3 + mode);
    private final double leftRate = rate((peak - left) / (peak - left * p));
    private final double rightRate = rate((right - peak) / (right * q));

    /** Running totals of the areas. The triangle's equals its radius. */
    private final double withParallelograms = radius * (1 + 2 * thickness);

    private final double withLeftTail = withParallelograms + thickness / leftRate;
    private final double area = withLeftTail + thickness / rightRate;

    @Override
    public long getAsLong() {
      while (true) {
        double u = bits.nextDouble() * area;
        double v = bits.nextDouble();
        if (u <= radius) {
          return (long) Math.floor(centre - radius * v + u);
        }
        double x;
        double height;
        if (u <= withParallelograms) {
          x = left + (u - radius) / thickness;
          height = v * thickness + 1 - Math.abs(mode - x + 0.5) / radius;
        } else if (u <= withLeftTail) {
          x = left + log(v) / leftRate;
          height = v * (u - withParallelograms) * leftRate;
        } else {
          x = right - log(v) / rightRate;
          height = v * (u - withLeftTail) * rightRate;
        }
        long count = (long) Math.floor(x);
        if (Double.isFinite(x)
            && count >= 0
            && count <= n
            && height <= 1
            && accepts(count, height)) {
          return count;
        }
      }
    }

    /** Compares a height with the probability of a count, relative to that of the mode. */
    private boolean accepts(long count, double height) {
      long distance = Math.abs(count - mode);
      if (distance <= 20 || distance >= variance / 2 - 1) {
        return height <= ratioToMode(count);
      }
      double logHeight = log(height);
      double normal = -distance * distance / (2 * variance);
      double slack =
          distance / variance * ((distance * (distance / 3.0 + 0.625) + 1.0 / 6) / variance + 0.5);
      return logHeight < normal - slack
          || !(logHeight > normal + slack || logHeight > logRatioToMode(count));
    }

    private double ratioToMode(long count) {
      double odds = p / q;
      double scaledOdds = odds * (n + 1);
      double ratio = 1;
      for (long i = Math.min(count, mode) + 1; i <= Math.max(count, mode); i++) {
        double step = scaledOdds / i - odds;
        ratio = count > mode ? ratio * step : ratio / step;
      }
      return ratio;
    }

    private double logRatioToMode(long count) {
      double hits = count + 1.0;
      double misses = (double) n - count + 1;
      double modeHits = mode + 1.0;
      double modeMisses = n + 1.0 - mode;
      return centre * log(modeHits / hits)
          + (n - mode + 0.5) * log(modeMisses / misses)
          + (count - mode) * log(misses * p / (hits * q))
          + stirlingTerm(modeHits)
          + stirlingTerm(modeMisses)
          + stirlingTerm(hits)
          + stirlingTerm(misses);
    }
  }

  private static double rate(double slope) {
    return slope * (1 + slope / 2);
  }

  /**
   * As in NumPy up to 2.4, which has 13680 for Stirling's 13860 and adds all four terms. Correcting
   * either would change which counts are accepted.
   */
  private static double stirlingTerm(double x) {
    double square = x * x;
    return (13680 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
  }
}
