package org.aleator.processes.rates;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.equations.Combined;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.schemes.FactorLists;

/**
 * A short rate that is quadratic in independent Ornstein-Uhlenbeck factors (Ahn, Dittmar and
 * Gallant 2002): r = shift(t) + Σ (linear X + quadratic X²), where dX = reversion (mean - X) dt +
 * volatility dW. Its components are the rate, and "factor1", "factor2" and so on. Exact.
 *
 * <pre>{@code
 * StochasticProcess square = new QuadraticGaussian(List.of(0.15), List.of(0.5), List.of(0.18),
 *     List.of(0.05), List.of(0.0), List.of(1.0), ForwardCurve.flat(0));
 * }</pre>
 *
 * <p>Each list has a value for each factor, or one that they share.
 *
 * @param starts each X at time 0
 * @param reversions each X's rate of return to its mean
 * @param means each X's long-run mean
 * @param volatilities each X's volatility
 * @param linear each X's coefficient in the rate
 * @param quadratic each X²'s coefficient in the rate
 * @param shift what is added at each time
 * @since 0.2.0
 */
public record QuadraticGaussian(
    List<Double> starts,
    List<Double> reversions,
    List<Double> means,
    List<Double> volatilities,
    List<Double> linear,
    List<Double> quadratic,
    ForwardCurve shift)
    implements Composed {
  /** Checks the parameters. */
  public QuadraticGaussian {
    int count = FactorLists.longest(starts, reversions, means, volatilities, linear, quadratic);
    starts = FactorLists.checked("starts", starts, count, Require::finite);
    reversions = FactorLists.checked("reversions", reversions, count, Require::nonNegative);
    means = FactorLists.checked("means", means, count, Require::finite);
    volatilities = FactorLists.checked("volatilities", volatilities, count, Require::nonNegative);
    linear = FactorLists.checked("linear", linear, count, Require::finite);
    quadratic = FactorLists.checked("quadratic", quadratic, count, Require::finite);
    Objects.requireNonNull(shift, "shift");
  }

  @Override
  public StochasticProcess definition() {
    Combined factors = new Combined(IntStream.range(0, starts.size())
        .<StochasticProcess>mapToObj(i -> new OrnsteinUhlenbeck(
            starts.get(i), reversions.get(i), means.get(i), volatilities.get(i)))
        .toList());
    List<String> names = Stream.concat(
            Stream.of("rate"), FactorLists.numbered("factor", starts.size()))
        .toList();
    return new Mapped(factors, names, (t, x, out) -> {
      out[0] = shift.at(t);
      for (int i = 0; i < x.length; i++) {
        out[0] += (linear.get(i) + quadratic.get(i) * x[i]) * x[i];
        out[i + 1] = x[i];
      }
    });
  }
}
