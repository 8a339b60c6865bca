package org.aleator.pricing.surfaces.shapes;

import java.util.List;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.processes.PriceModel;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.jspecify.annotations.Nullable;

/** The variances that a model's Fourier prices imply, with derivatives by central differences. */
public record ModelShape(PriceModel model) implements SurfaceShape {
  /** The step of a difference, as a share of the maturity or of the implied deviation. */
  private static final double STEP = 0.01;

  @Override
  public List<Double> maturities() {
    return List.of();
  }

  @Override
  public Smile at(double maturity) {
    Section now = new Section(maturity);
    Section before = new Section(maturity * (1 - STEP));
    Section after = new Section(maturity * (1 + STEP));
    return new Smile() {
      @Override
      public double variance(double logMoneyness) {
        return now.variance(logMoneyness);
      }

      @Override
      public VariancePoint at(double k) {
        double middle = now.variance(k);
        double step = STEP * Math.sqrt(middle);
        double left = now.variance(k - step);
        double right = now.variance(k + step);
        return new VariancePoint(
            k,
            middle,
            (right - left) / (2 * step),
            (right - 2 * middle + left) / (step * step),
            (after.variance(k) - before.variance(k)) / (2 * STEP * maturity));
      }
    };
  }

  /** The prices of one maturity, prepared on first use. */
  private final class Section {
    private final double maturity;
    private @Nullable FourierSlice prices;

    Section(double maturity) {
      this.maturity = maturity;
    }

    double variance(double logMoneyness) {
      if (prices == null) {
        prices = FourierSlice.of(model, maturity, 0);
      }
      Right right = logMoneyness < 0 ? Right.PUT : Right.CALL;
      double forward = model.forward(maturity);
      double strike = forward * StrictMath.exp(logMoneyness);
      double deviation =
          Black76.impliedVolatility(right, forward, strike, 1, 0, prices.price(right, strike));
      if (deviation == 0 || Double.isInfinite(deviation)) {
        throw new IllegalArgumentException("the surface has no volatility at maturity "
            + (float) maturity + " and strike " + (float) strike
            + ", since the option's price under "
            + model + " is within rounding error of its lower or upper bound");
      }
      return deviation * deviation;
    }
  }
}
