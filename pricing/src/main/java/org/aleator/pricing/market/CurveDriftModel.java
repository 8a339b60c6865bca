package org.aleator.pricing.market;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.Rows;
import org.apache.commons.numbers.complex.Complex;

/**
 * Any price model, with curves of interest and dividend yields in place of its constant drift.
 *
 * <pre>{@code
 * CurveDriftModel model = new CurveDriftModel(heston, rates, DiscountCurve.flat(0.01));
 * double[] prices = model.sample(grid, random);
 * double price = EuropeanOption.call(100, 2).fourierPrice(model, rates.zeroRate(2));
 * }</pre>
 *
 * <p>The price is the model's own, rescaled at each time so that its expectation is
 * {@link #forward}. That adds no bias, on any grid.
 *
 * @param model gives the start and the randomness; its drift has no effect
 * @param rates the interest rates
 * @param dividends the dividend yields, or the foreign interest rates
 * @since 0.2.0
 */
public record CurveDriftModel(PriceModel model, DiscountCurve rates, DiscountCurve dividends)
    implements PriceModel {
  /** Checks the parameters. */
  public CurveDriftModel {
    Objects.requireNonNull(model, "model");
    Objects.requireNonNull(rates, "rates");
    Objects.requireNonNull(dividends, "dividends");
    if (model instanceof CurveDriftModel curved) {
      model = curved.model;
    }
  }

  @Override
  public double forward(double time) {
    return start() * dividends.discount(time) / rates.discount(time);
  }

  @Override
  public double start() {
    return model.start();
  }

  /**
   * Returns the drift if both curves are flat.
   *
   * @throws IllegalArgumentException otherwise, so that a method which assumes a constant drift
   *     cannot give a wrong price
   */
  @Override
  public double drift() {
    if (!rates.isFlat() || !dividends.isFlat()) {
      throw new IllegalArgumentException("this method needs a constant drift, but the model's"
          + " follows a curve; use a Fourier price or MonteCarlo");
    }
    return rates.zeroRate(0) - dividends.zeroRate(0);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return model.cumulant(z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return model.momentRange(time);
  }

  @Override
  public List<String> components() {
    return model.components();
  }

  @Override
  public boolean isExact() {
    return model.isExact();
  }

  @Override
  public double longestStep(double horizon) {
    return model.longestStep(horizon);
  }

  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    return model.biasWarning(grid);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return model.workingBytes(grid) + 8L * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme scheme = model.scheme(grid);
    double[] scales = scales(grid);
    return (draws, path) -> {
      scheme.fill(draws, path);
      for (int point = 0; point < scales.length; point++) {
        path[0][point] *= scales[point];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return model.blockScheme(grid).map(scheme -> new RescaledBlocks(scheme, scales(grid)));
  }

  private double[] scales(TimeGrid grid) {
    double[] times = grid.times();
    return Arrays.stream(times)
        .map(t -> StrictMath.exp((rates.zeroRate(t) - dividends.zeroRate(t) - model.drift()) * t))
        .toArray();
  }

  private static final class RescaledBlocks implements BlockScheme {
    private final BlockScheme scheme;
    private final double[] scales;

    RescaledBlocks(BlockScheme scheme, double[] scales) {
      this.scheme = scheme;
      this.scales = scales;
    }

    @Override
    public int normals() {
      return scheme.normals();
    }

    @Override
    public int uniforms() {
      return scheme.uniforms();
    }

    @Override
    public void fill(BlockDraws draws, double[][][] block) {
      scheme.fill(draws, block);
      for (int point = 0; point < scales.length; point++) {
        Rows.multiply(block[0][point], scales[point]);
      }
    }
  }
}
