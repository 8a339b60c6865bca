package org.aleator.processes.volterra;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.IncompleteGamma;

/**
 * How strongly a process remembers noise of age u: K(u) = u<sup>hurst - 1/2</sup> e<sup>-decay
 * u</sup>/Γ(hurst + 1/2). Without decay that is the fractional kernel, and at a hurst of 1/2 it is
 * an exponential.
 *
 * <pre>{@code
 * VolterraKernel kernel = VolterraKernel.fractional(0.1);
 * double weightOfYesterday = kernel.integral(1.0 / 252, 2.0 / 252);
 * List<VolterraKernel.Exponential> factors = kernel.exponentials(1.0 / 252, 1);
 * }</pre>
 *
 * @param hurst in (0, 1); below 1/2 the kernel is infinite at 0, and paths are rough
 * @param decay the rate at which memory fades beyond the power law, at least 0
 * @since 0.2.0
 */
public record VolterraKernel(double hurst, double decay) implements Serializable {
  /** The gap between the logarithms of neighbouring rates. The fit errs by about exp(-π²/gap). */
  private static final double RATE_GAP = 0.7;

  /** Checks the parameters. */
  public VolterraKernel {
    ProcessChecks.hurst(hurst);
    Require.nonNegative("decay", decay);
  }

  /**
   * The term weight × e<sup>-rate u</sup>. Noise remembered through it is an Ornstein-Uhlenbeck
   * process, which needs no history.
   *
   * @param weight the term's value at 0
   * @param rate its rate of decay
   */
  public record Exponential(double weight, double rate) {
    /** Checks the parameters. */
    public Exponential {
      Require.nonNegative("weight", weight);
      Require.nonNegative("rate", rate);
    }
  }

  /** Returns the kernel of Riemann and Liouville's fractional integral. */
  public static VolterraKernel fractional(double hurst) {
    return new VolterraKernel(hurst, 0);
  }

  /** Returns the kernel e<sup>-decay u</sup>. */
  public static VolterraKernel exponential(double decay) {
    return new VolterraKernel(0.5, decay);
  }

  /** Returns K at a positive lag. */
  public double value(double lag) {
    Require.positive("lag", lag);
    return Math.pow(lag, hurst - 0.5) * Math.exp(-decay * lag) / divisor();
  }

  /** Returns the integral of K between two lags. */
  public double integral(double from, double to) {
    return gammaIntegral(hurst + 0.5, decay, from, to) / divisor();
  }

  /** Returns the integral of K² between two lags, which is the variance that their noise causes. */
  public double squareIntegral(double from, double to) {
    return gammaIntegral(2 * hurst, 2 * decay, from, to) / (divisor() * divisor());
  }

  /**
   * Returns exponentials whose sum is K between two lags, with a relative error below 1e-5. There
   * are about 15 + 3.3 log<sub>10</sub>(longest/shortest) of them.
   *
   * @throws IllegalArgumentException if hurst exceeds 1/2, since K then rises at first
   */
  public List<Exponential> exponentials(double shortest, double longest) {
    Require.check(hurst <= 0.5, "hurst", "be at most 0.5 for a fit by exponentials", hurst);
    Require.within("shortest", shortest, 1e-150, 1e150);
    Require.within("longest", longest, shortest, 1e150);
    if (hurst == 0.5) {
      return List.of(new Exponential(1, decay));
    }
    // The trapezoid rule in ln x for u^-power = ∫ x^(power - 1) e^(-xu) dx/Γ(power).
    double power = 0.5 - hurst;
    double unit = RATE_GAP / (Gamma.value(power) * divisor());
    double slowest = 1e-3 / longest;
    // The nodes from that one down merge into one term, with their total weight and mean rate.
    double share = -Math.expm1(-RATE_GAP * power);
    List<Exponential> terms = new ArrayList<>();
    terms.add(new Exponential(
        unit * Math.pow(slowest, power) / share,
        decay + slowest * share / -Math.expm1(-RATE_GAP * (power + 1))));
    double ratio = Math.exp(RATE_GAP);
    for (double rate = slowest * ratio; rate * shortest < 16; rate *= ratio) {
      terms.add(new Exponential(unit * Math.pow(rate, power), decay + rate));
    }
    return List.copyOf(terms);
  }

  private double divisor() {
    return Gamma.value(hurst + 0.5);
  }

  /** Returns the integral of u^(shape - 1) e^(-rate u). */
  static double gammaIntegral(double shape, double rate, double from, double to) {
    Require.nonNegative("from", from);
    Require.check(to >= from && Double.isFinite(to), "to", "be finite and at least from", to);
    if (from == to) {
      return 0;
    }
    if (rate * to < 1e-17) {
      return Math.pow(to, shape) * -Math.expm1(shape * Math.log1p((from - to) / to)) / shape;
    }
    double difference = rate * from > 1
        ? IncompleteGamma.Upper.value(shape, rate * from)
            - IncompleteGamma.Upper.value(shape, rate * to)
        : IncompleteGamma.Lower.value(shape, rate * to)
            - IncompleteGamma.Lower.value(shape, rate * from);
    return difference * Math.pow(to, shape) / Math.pow(rate * to, shape);
  }
}
