package org.aleator.processes.jump;

import java.util.List;
import java.util.function.IntFunction;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.levy.TemperedStable;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.SquareRootStep;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;

/**
 * A price whose logarithm is a tempered stable process on the clock ∫v dt, plus leverage × v. The
 * activity v follows dv = reversion (meanActivity - v) dt + volOfVol √v dW. Its components are the
 * price and the activity.
 *
 * <pre>{@code
 * PriceModel model = new CgmyStochasticVolatility(
 *     100, 0.05, TemperedStable.cgmy(1, 8, 15, 0.5), 1, 2, 1, 1, -0.1);
 * }</pre>
 *
 * <p>The log price also drifts in proportion to v, so that the discounted price is a martingale.
 * Carr, Geman, Madan and Yor's CGMYSA corrects only the mean at each date, so its prices differ.
 *
 * <p>The activity is exact, and so is the expected price if the jumps are. The clock's gain in a
 * step is interpolated from v at its ends, which biases prices by O(step²) for short steps.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param jumps the process on the clock
 * @param activity v at time 0
 * @param reversion the activity's rate of return to its mean
 * @param meanActivity the long-run mean of v
 * @param volOfVol the volatility of v
 * @param leverage the log price's move for each unit that v moves; any number, not a correlation
 * @since 0.2.0
 */
public record CgmyStochasticVolatility(
    double start,
    double drift,
    TemperedStable jumps,
    double activity,
    double reversion,
    double meanActivity,
    double volOfVol,
    double leverage)
    implements PriceModel {
  /** Checks the parameters. */
  public CgmyStochasticVolatility {
    Require.positive("start", start);
    Require.finite("drift", drift);
    LogPrices.requireFiniteMean(jumps);
    Require.nonNegative("activity", activity);
    Require.nonNegative("reversion", reversion);
    Require.nonNegative("meanActivity", meanActivity);
    Require.nonNegative("volOfVol", volOfVol);
    Require.finite("leverage", leverage);
  }

  @Override
  public List<String> components() {
    return List.of("price", "activity");
  }

  /** Returns the longest step of a {@link Heston} model whose variance is the activity. */
  @Override
  public double longestStep(double horizon) {
    return new Heston(start, drift, activity, reversion, meanActivity, volOfVol, 0)
        .longestStep(horizon);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    IntFunction<Step> steps = MarkovSchemes.perStep(grid, this::step);
    return (draws, path) -> {
      path[0][0] = start;
      path[1][0] = activity;
      for (int i = 1; i < grid.points(); i++) {
        steps.apply(i - 1).advance(draws, path, i);
      }
    };
  }

  /** The solution of B' = a - b B + volOfVol² B²/2, in the form that {@link Heston} uses. */
  @Override
  public Complex cumulant(Complex z, double time) {
    Complex a = source(z);
    if (a.abs() == 0) {
      return Complex.ZERO;
    }
    Complex b = damping(z);
    Complex d = discriminant(z).sqrt();
    Complex memory = ComplexRatios.expm1(d.multiply(-time)).multiply(time);
    Complex y = b.subtract(d).multiply(memory).divide(2);
    Complex cumulant = a.multiply(memory).divide(y.add(1)).multiply(activity);
    if (reversion == 0) {
      return cumulant;
    }
    Complex settled = a.multiply(2 * reversion * meanActivity).divide(b.add(d));
    return cumulant.add(
        settled.multiply(memory.multiply(ComplexRatios.log1p(y)).subtractFrom(time)));
  }

  @Override
  public MomentRange momentRange(double time) {
    Require.nonNegative("time", time);
    return FiniteMoments.range(
        order -> jumps.hasMoment(order) && explosionTime(Complex.ofCartesian(order, 0)) > time);
  }

  private double explosionTime(Complex order) {
    double b = damping(order).getReal();
    double square = discriminant(order).getReal();
    double d = Math.sqrt(Math.abs(square));
    if (square < 0) {
      return 2 * Math.atan2(d, -b) / d;
    } else if (b >= 0 || d >= -b) {
      return Double.POSITIVE_INFINITY;
    }
    return d == 0 ? -2 / b : Math.log1p(2 * d / (-b - d)) / d;
  }

  private Complex source(Complex z) {
    double loading = leverage * volOfVol;
    return LogPrices.cumulant(jumps::exponent, z, 1)
        .add(z.multiply(z.subtract(1)).multiply(loading * loading / 2));
  }

  private Complex damping(Complex z) {
    return z.multiply(-leverage * volOfVol * volOfVol).add(reversion);
  }

  /** Returns b² - 2 volOfVol² a, without the terms in z² that cancel. */
  private Complex discriminant(Complex z) {
    double square = volOfVol * volOfVol;
    return z.multiply(leverage * (leverage * square - 2 * reversion))
        .subtract(LogPrices.cumulant(jumps::exponent, z, 2))
        .multiply(square)
        .add(reversion * reversion);
  }

  private Step step(double dt) {
    SquareRootStep transition =
        new SquareRootStep(reversion * meanActivity, reversion, volOfVol, dt);
    double compensator = LogPrices.compensator(jumps::exponent);
    double memory = Exp.decayIntegral(reversion, dt);
    double decay = Math.exp(-reversion * dt);
    // The weight of each end that gives the clock's gain its exact mean.
    double weight = memory / (1 + decay);
    double fixedGain = meanActivity * Math.max(0, dt - 2 * weight);
    // The log price takes loading × v', less ln E[exp(loading × v')], which is linear in v.
    double loading = leverage * (1 + weight * (reversion - leverage * volOfVol * volOfVol / 2));
    double pole = loading * volOfVol * volOfVol * memory / 2;
    Require.check(pole < 1, "the step", "be shorter for the expected price to be finite", dt);
    double offset = loading * transition.mean(0) * (pole == 0 ? 1 : -Math.log1p(-pole) / pole);
    double slope = loading * decay / (1 - pole);
    return (draws, path, i) -> {
      double last = path[1][i - 1];
      double next = transition.next(last, draws);
      double gain = fixedGain + weight * (last + next);
      Require.finite("the clock's gain in a step", gain);
      double jumped = gain == 0 ? 0 : jumps.increment(gain).draw(draws) - compensator * gain;
      path[0][i] =
          path[0][i - 1] * Math.exp(drift * dt + jumped + (loading * next - slope * last - offset));
      path[1][i] = next;
    };
  }

  private interface Step {
    void advance(Draws draws, double[][] path, int point);
  }
}
