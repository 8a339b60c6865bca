package org.aleator.processes.laws;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A continuous distribution of Commons Statistics, with the quantities that it lacks. The
 * parameters {@code a} and {@code b} are in the order of its factory method. Student's t has no b,
 * and the exponential law has the gamma law's.
 */
record CommonsContinuousLaw(Family family, double a, double b) implements ContinuousLaw {
  /** A chi-squared law is a gamma law, and an exponential one is too but has faster quantiles. */
  enum Family {
    BETA,
    CAUCHY,
    EXPONENTIAL,
    GAMMA,
    LOGNORMAL,
    NORMAL,
    PARETO,
    STUDENT_T,
    UNIFORM,
    WEIBULL
  }

  CommonsContinuousLaw {
    Require.finite("the distribution's first parameter", a);
    Require.finite("the distribution's second parameter", b);
  }

  static ContinuousLaw of(ContinuousDistribution distribution) {
    if (distribution instanceof BetaDistribution d) {
      return new CommonsContinuousLaw(Family.BETA, d.getAlpha(), d.getBeta());
    } else if (distribution instanceof CauchyDistribution d) {
      return new CommonsContinuousLaw(Family.CAUCHY, d.getLocation(), d.getScale());
    } else if (distribution instanceof ChiSquaredDistribution d) {
      return new CommonsContinuousLaw(Family.GAMMA, d.getDegreesOfFreedom() / 2, 2);
    } else if (distribution instanceof ExponentialDistribution d) {
      return new CommonsContinuousLaw(Family.EXPONENTIAL, 1, d.getMean());
    } else if (distribution instanceof GammaDistribution d) {
      return new CommonsContinuousLaw(Family.GAMMA, d.getShape(), d.getScale());
    } else if (distribution instanceof LogNormalDistribution d) {
      return new CommonsContinuousLaw(Family.LOGNORMAL, d.getMu(), d.getSigma());
    } else if (distribution instanceof NormalDistribution d) {
      return new CommonsContinuousLaw(Family.NORMAL, d.getMean(), d.getStandardDeviation());
    } else if (distribution instanceof ParetoDistribution d) {
      return new CommonsContinuousLaw(Family.PARETO, d.getScale(), d.getShape());
    } else if (distribution instanceof TDistribution d) {
      return d.getDegreesOfFreedom() > 1e17
          ? of(NormalDistribution.of(0, 1))
          : new CommonsContinuousLaw(Family.STUDENT_T, d.getDegreesOfFreedom(), 0);
    } else if (distribution instanceof UniformContinuousDistribution d) {
      return new CommonsContinuousLaw(
          Family.UNIFORM, d.getSupportLowerBound(), d.getSupportUpperBound());
    } else if (distribution instanceof WeibullDistribution d) {
      return new CommonsContinuousLaw(Family.WEIBULL, d.getShape(), d.getScale());
    }
    throw new IllegalArgumentException(
        distribution.getClass().getSimpleName()
            + " is not supported by ContinuousLaw.of. To sample it, use Distributions.of; for a truncated normal law, use TruncatedLaw");
  }

  private ContinuousDistribution commons() {
    return switch (family) {
      case BETA -> BetaDistribution.of(a, b);
      case CAUCHY -> CauchyDistribution.of(a, b);
      case EXPONENTIAL -> ExponentialDistribution.of(b);
      case GAMMA -> GammaDistribution.of(a, b);
      case LOGNORMAL -> LogNormalDistribution.of(a, b);
      case NORMAL -> NormalDistribution.of(a, b);
      case PARETO -> ParetoDistribution.of(a, b);
      case STUDENT_T -> TDistribution.of(a);
      case UNIFORM -> UniformContinuousDistribution.of(a, b);
      case WEIBULL -> WeibullDistribution.of(a, b);
    };
  }

  /** Commons gives Cauchy's tails as differences from ½, which lose their digits. */
  private ContinuousDistribution tails() {
    return family == Family.CAUCHY ? new StableLaw(1, 0, b, a) : commons();
  }

  @Override
  public double draw(Draws draws) {
    return Distributions.of(commons()).draw(draws);
  }

  @Override
  public void fill(double[] values, int from, int to, RandomGenerator random) {
    Distributions.of(commons()).fill(values, from, to, random);
  }

  @Override
  public double density(double x) {
    return commons().density(LawChecks.point(x));
  }

  @Override
  public double logDensity(double x) {
    return commons().logDensity(LawChecks.point(x));
  }

  @Override
  public double cumulativeProbability(double x) {
    return Double.isInfinite(x)
        ? (x > 0 ? 1 : 0)
        : tails().cumulativeProbability(LawChecks.point(x));
  }

  @Override
  public double survivalProbability(double x) {
    return Double.isInfinite(x) ? (x > 0 ? 0 : 1) : tails().survivalProbability(LawChecks.point(x));
  }

  @Override
  public double inverseCumulativeProbability(double p) {
    return tails().inverseCumulativeProbability(p);
  }

  @Override
  public double inverseSurvivalProbability(double p) {
    return tails().inverseSurvivalProbability(p);
  }

  @Override
  public double getSupportLowerBound() {
    return commons().getSupportLowerBound();
  }

  @Override
  public double getSupportUpperBound() {
    return commons().getSupportUpperBound();
  }

  @Override
  public double getMean() {
    return LawChecks.defined(this, "mean", commons().getMean());
  }

  @Override
  public double getVariance() {
    return LawChecks.defined(this, "variance", commons().getVariance());
  }

  @Override
  public double skewness() {
    double skewness = switch (family) {
      case BETA -> 2 * (b - a) * Math.sqrt((a + b + 1) / (a * b)) / (a + b + 2);
      case CAUCHY -> Double.NaN;
      case EXPONENTIAL, GAMMA -> 2 / Math.sqrt(a);
      case LOGNORMAL -> (Math.exp(b * b) + 2) * Math.sqrt(Math.expm1(b * b));
      case NORMAL, UNIFORM -> 0;
      case PARETO -> b > 2 ? 2 * (1 + b) / Math.max(0, b - 3) * Math.sqrt(1 - 2 / b) : Double.NaN;
      case STUDENT_T -> a > 3 ? 0 : Double.NaN;
      case WEIBULL -> -weibullMoment(3);
    };
    return LawChecks.defined(this, "skewness", skewness);
  }

  @Override
  public double excessKurtosis() {
    double kurtosis = switch (family) {
      case BETA -> 6 * ((a - b) * (a - b) * (a + b + 1) / (a * b * (a + b + 2)) - 1) / (a + b + 3);
      case CAUCHY -> Double.NaN;
      case EXPONENTIAL, GAMMA -> 6 / a;
      case LOGNORMAL ->
        Math.expm1(4 * b * b) + 2 * Math.expm1(3 * b * b) + 3 * Math.expm1(2 * b * b);
      case NORMAL -> 0;
      case PARETO ->
        b > 4
            ? 6 * (b * (b + 1) - 6 - 2 / b) / ((b - 3) * (b - 4))
            : b > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
      case STUDENT_T -> a > 2 ? 6 / Math.max(0, a - 4) : Double.NaN;
      case UNIFORM -> -1.2;
      case WEIBULL -> weibullMoment(4) - 3;
    };
    return LawChecks.defined(this, "kurtosis", kurtosis);
  }

  /** Weibull's law is the mirror image of an extreme value law. */
  private double weibullMoment(int order) {
    Require.check(a >= 0.025, "the Weibull shape", "be at least 0.025, or its moments overflow", a);
    return GeneralisedExtremeValueLaw.standardisedMoment(-1 / a, order);
  }

  @Override
  public double mode() {
    return switch (family) {
      case BETA -> a > 1 && b > 1 ? (a - 1) / (a + b - 2) : a <= b ? 0 : 1;
      case CAUCHY, NORMAL, PARETO -> a;
      case EXPONENTIAL, GAMMA -> Math.max(0, a - 1) * b;
      case LOGNORMAL -> Math.exp(a - b * b);
      case STUDENT_T, UNIFORM -> commons().inverseCumulativeProbability(0.5);
      case WEIBULL -> b * Math.pow(Math.max(0, 1 - 1 / a), 1 / a);
    };
  }

  @Override
  public double entropy() {
    return switch (family) {
      // A gamma value of shape a + b, times an independent beta one, splits into two gamma values.
      case BETA -> gammaEntropy(a) + gammaEntropy(b) - gammaEntropy(a + b) - Digamma.value(a + b);
      case CAUCHY -> Math.log(4 * Math.PI * b);
      case EXPONENTIAL, GAMMA -> gammaEntropy(a) + Math.log(b);
      case LOGNORMAL -> a + Math.log(b) + Logs.ROOT_TWO_PI + 0.5;
      case NORMAL -> Math.log(b) + Logs.ROOT_TWO_PI + 0.5;
      case PARETO -> Math.log(a / b) + 1 + 1 / b;
      // The normal scale mixture, less the gamma law of the precision given the value.
      case STUDENT_T ->
        gammaEntropy(a / 2)
            - gammaEntropy((a + 1) / 2)
            + Logs.ROOT_TWO_PI
            + 0.5
            + Math.log(a / 2) / 2
            + Digamma.value((a + 1) / 2)
            - 1.5 * Digamma.value(a / 2);
      case UNIFORM -> Math.log(b - a);
      case WEIBULL -> GeneralisedExtremeValueLaw.EULER * (1 - 1 / a) + Math.log(b / a) + 1;
    };
  }

  private static double gammaEntropy(double shape) {
    if (shape < 1000) {
      return shape + LogGamma.value(shape) + (1 - shape) * Digamma.value(shape);
    }
    // Stirling's series, since the terms above cancel.
    return Logs.ROOT_TWO_PI
        + (1 + Math.log(shape)) / 2
        - (1.0 / 3 + (1.0 / 12 + 1 / (90 * shape)) / shape) / shape;
  }

  @Override
  public Complex characteristicFunction(double t) {
    Require.finite("t", t);
    return switch (family) {
      case BETA -> Substitution.beta(a, b).characteristicFunction(t);
      case CAUCHY -> Complex.ofPolar(Math.exp(-b * Math.abs(t)), a * t);
      case EXPONENTIAL, GAMMA ->
        Complex.ofCartesian(1, -b * t).log().multiply(-a).exp();
      case LOGNORMAL -> Substitution.logNormal(a, b).characteristicFunction(t);
      case NORMAL -> Complex.ofPolar(Math.exp(-b * t * b * t / 2), a * t);
      case PARETO ->
        Substitution.paretoExcess(a, b).characteristicFunction(t).multiply(Complex.ofCis(a * t));
      case STUDENT_T -> Complex.ofCartesian(t == 0 ? 1 : studentCharacteristic(t), 0);
      case UNIFORM ->
        ComplexRatios.expm1(Complex.ofCartesian(0, (b - a) * t)).multiply(Complex.ofCis(a * t));
      case WEIBULL -> Substitution.gammaPower(1, 1 / a, b).characteristicFunction(t);
    };
  }

  /** The variance of the normal value is a/2 over a gamma value of shape a/2. */
  private double studentCharacteristic(double t) {
    double shape = a / 2;
    double top = Logs.poisson(shape, shape) + Math.log(shape);
    DoubleUnaryOperator logTerm =
        w -> top - shape * (Math.expm1(w) - w) - Math.exp(2 * Math.log(Math.abs(t)) - w) / 2;
    return Math.exp(Integrals.logOfPeak(
        logTerm, 0, Double.POSITIVE_INFINITY, Math.min(1, 1 / Math.sqrt(shape))));
  }

  @Override
  public double momentGeneratingFunction(double t) {
    Require.finite("t", t);
    if (t == 0) {
      return 1;
    }
    return switch (family) {
      case BETA -> Substitution.beta(a, b).momentGeneratingFunction(t, 0);
      case CAUCHY, STUDENT_T -> Double.POSITIVE_INFINITY;
      case EXPONENTIAL, GAMMA -> Math.exp(-a * Math.log1p(Math.max(-1, -b * t)));
      case LOGNORMAL ->
        t > 0
            ? Double.POSITIVE_INFINITY
            : Substitution.logNormal(a, b).momentGeneratingFunction(t, 0);
      case NORMAL -> Math.exp(t * (a + b * b * t / 2));
      case PARETO ->
        t > 0
            ? Double.POSITIVE_INFINITY
            : Substitution.paretoExcess(a, b).momentGeneratingFunction(t, a);
      case UNIFORM ->
        Math.exp(Math.max(a * t, b * t)) * Exp.decayIntegral(Math.abs(t), b - a) / (b - a);
      case WEIBULL ->
        t > 0 && (a < 1 || (a == 1 && b * t >= 1))
            ? Double.POSITIVE_INFINITY
            : Substitution.gammaPower(1, 1 / a, b).momentGeneratingFunction(t, 0);
    };
  }
}
