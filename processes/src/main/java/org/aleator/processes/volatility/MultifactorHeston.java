package org.aleator.processes.volatility;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.PriceProduct;
import org.aleator.processes.schemes.FactorLists;
import org.apache.commons.numbers.complex.Complex;

/**
 * A price with several independent Heston variances, such as a fast and a slow one: dS = drift S dt
 * + S Σ √v<sub>i</sub> dW<sub>i</sub> (Christoffersen, Heston and Jacobs 2009). Two factors make
 * the double Heston model. Its components are the price and the sum of the variances.
 *
 * <pre>{@code
 * PriceModel model = new MultifactorHeston(100, 0.03, List.of(0.02), List.of(2.0, 0.3),
 *     List.of(0.02), List.of(0.35, 0.2), List.of(-0.8, -0.3));
 * }</pre>
 *
 * <p>Each list has a value for each factor, or one that they share. Each factor has
 * {@link Heston}'s scheme and bias, and the expected price is exact.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param variances each v at time 0
 * @param reversions each v's rate of return to its mean
 * @param meanVariances each v's long-run mean
 * @param volOfVols each v's volatility
 * @param correlations that of each v with its own W
 * @since 0.2.0
 */
public record MultifactorHeston(
    double start,
    double drift,
    List<Double> variances,
    List<Double> reversions,
    List<Double> meanVariances,
    List<Double> volOfVols,
    List<Double> correlations)
    implements PriceModel, Composed {
  /** Checks the parameters. */
  public MultifactorHeston {
    Require.positive("start", start);
    Require.finite("drift", drift);
    int count = FactorLists.longest(variances, reversions, meanVariances, volOfVols, correlations);
    variances = FactorLists.checked("variances", variances, count, Require::nonNegative);
    reversions = FactorLists.checked("reversions", reversions, count, Require::nonNegative);
    meanVariances =
        FactorLists.checked("meanVariances", meanVariances, count, Require::nonNegative);
    volOfVols = FactorLists.checked("volOfVols", volOfVols, count, Require::nonNegative);
    correlations = FactorLists.correlations("correlations", correlations, count);
  }

  @Override
  public PriceProduct definition() {
    return new PriceProduct(IntStream.range(0, variances.size())
        .<PriceModel>mapToObj(i -> new Heston(
            i == 0 ? start : 1,
            i == 0 ? drift : 0,
            variances.get(i),
            reversions.get(i),
            meanVariances.get(i),
            volOfVols.get(i),
            correlations.get(i)))
        .toList());
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return definition().cumulant(z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return definition().momentRange(time);
  }
}
