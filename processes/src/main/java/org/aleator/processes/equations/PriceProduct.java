package org.aleator.processes.equations;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.jump.Merton;
import org.apache.commons.numbers.complex.Complex;

/**
 * The product of independent prices. Their starts multiply, their drifts and cumulants add, and a
 * moment is finite if it is for every factor. It is exact if they all are.
 *
 * <pre>{@code
 * PriceModel model = PriceProduct.of(heston, new Kou(1, 0, 0, 3, 0.3, 25, 10));
 * }</pre>
 *
 * <p>It has a second component, "variance", if some factor has one and each of the others is a
 * {@link GeometricBrownianMotion}, a {@link Merton} or a {@link Kou}. That is the sum of the
 * factors' variances between jumps.
 *
 * @param factors at least one; usually all but the first have start 1 and drift 0
 * @since 0.2.0
 */
public record PriceProduct(List<PriceModel> factors) implements PriceModel, Composed {
  /** Checks the parameters. */
  public PriceProduct {
    factors = List.copyOf(factors);
    Require.count("the number of factors", factors.size(), 1, Integer.MAX_VALUE);
    Require.positive("the product of the factors' starts", start(factors));
  }

  /** Returns the product of these prices. */
  public static PriceProduct of(PriceModel... factors) {
    return new PriceProduct(List.of(factors));
  }

  @Override
  public double start() {
    return start(factors);
  }

  private static double start(List<PriceModel> factors) {
    return factors.stream().mapToDouble(PriceModel::start).reduce(1, (a, b) -> a * b);
  }

  @Override
  public double drift() {
    return factors.stream().mapToDouble(PriceModel::drift).sum();
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    Complex sum = Complex.ZERO;
    for (PriceModel factor : factors) {
      sum = sum.add(factor.cumulant(z, time));
    }
    return sum;
  }

  @Override
  public MomentRange momentRange(double time) {
    return factors.stream()
        .map(factor -> factor.momentRange(time))
        .reduce(
            MomentRange.ALL,
            (a, b) ->
                new MomentRange(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper())));
  }

  @Override
  public List<String> components() {
    return factors.stream().anyMatch(PriceProduct::hasVariance) && !Double.isNaN(constantVariance())
        ? List.of("price", "variance")
        : List.of("price");
  }

  @Override
  public StochasticProcess definition() {
    int[] prices = new int[factors.size()];
    int[] variances = new int[factors.size()];
    int first = 0;
    for (int i = 0; i < prices.length; i++) {
      List<String> names = factors.get(i).components();
      prices[i] = first;
      variances[i] = names.contains("variance") ? first + names.indexOf("variance") : -1;
      first += names.size();
    }
    double constant = constantVariance();
    return new Mapped(new Combined(List.copyOf(factors)), components(), (t, state, out) -> {
      Arrays.fill(out, constant);
      out[0] = 1;
      for (int i = 0; i < prices.length; i++) {
        out[0] *= state[prices[i]];
        if (out.length > 1 && variances[i] >= 0) {
          out[1] += state[variances[i]];
        }
      }
    });
  }

  private static boolean hasVariance(PriceModel factor) {
    return factor.components().contains("variance");
  }

  /** Returns the variance of the factors that have no component for it, or NaN if it is unknown. */
  private double constantVariance() {
    return factors.stream()
        .filter(factor -> !hasVariance(factor))
        .mapToDouble(factor -> Math.pow(volatility(factor), 2))
        .sum();
  }

  private static double volatility(PriceModel factor) {
    if (factor instanceof GeometricBrownianMotion price) {
      return price.volatility();
    } else if (factor instanceof Merton merton) {
      return merton.volatility();
    }
    return factor instanceof Kou kou ? kou.volatility() : Double.NaN;
  }
}
