package org.aleator.pricing.fourier;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.ModulusScan;
import org.aleator.processes.PriceModel;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Prices European options of one maturity at any number of strikes, from one set of values of the
 * model's characteristic function.
 *
 * <pre>{@code
 * FourierSlice slice = FourierSlice.of(heston, 1, 0.03); // maturity, rate
 * double[] calls = slice.prices(Right.CALL, 80, 90, 100, 110, 120);
 * double delta = slice.delta(Right.PUT, 95);
 * }</pre>
 *
 * <p>A price is within 1e-13 √(forward × strike). One whose time value is too small for that to
 * leave six digits comes from the slower {@link EuropeanOption#fourierPrice}, and so does every
 * price of a law on a lattice. As there, the rate only discounts. Threads may share a slice.
 *
 * @since 0.2.0
 */
public final class FourierSlice {
  private static final double PRICE_TOLERANCE = 1e-13;
  private static final double LEAST_TIME_VALUE = 1e6 * PRICE_TOLERANCE;
  private static final double SLOPE_TOLERANCE = 1e-10;

  private final PriceModel model;
  private final double maturity;
  private final double rate;
  private final double forward;
  private final double discount;
  private final ModulusScan scan;

  /** Lewis's formula for E[min(S, K)]. */
  private final Integral minimum;

  /** K times its derivative in K, which is K P(S > K). */
  private final Integral tail;

  /** K² times the density of S at K. */
  private final Integral density;

  private FourierSlice(PriceModel model, double maturity, double rate) {
    this.model = Objects.requireNonNull(model, "model");
    Require.positive("maturity", maturity);
    Require.within("rate × maturity", rate * maturity, -100, 100);
    this.maturity = maturity;
    this.rate = rate;
    forward = model.forward(maturity);
    Require.positive("the forward price", forward);
    discount = Math.exp(-rate * maturity);
    double atZero = model.cumulant(Complex.ofCartesian(0.5, 0), maturity).getReal();
    Require.check(atZero <= 1e-12, "the cumulant at 1/2 of " + model, "be at most 0", atZero);
    scan = new ModulusScan(
        u -> model.cumulant(Complex.ofCartesian(0.5, u), maturity).getReal() - atZero, 0x1p-4);
    minimum = new Integral(z -> z.multiply(z.subtractFrom(1)), PRICE_TOLERANCE);
    tail = new Integral(z -> z, SLOPE_TOLERANCE);
    // A narrow law has a high density.
    double height = Math.max(1, Math.min(1e6, scan.peakWidth()));
    density = new Integral(z -> Complex.ONE, SLOPE_TOLERANCE * height);
  }

  /** Returns the slice of a model at a maturity, discounted at a continuously compounded rate. */
  public static FourierSlice of(PriceModel model, double maturity, double rate) {
    return new FourierSlice(model, maturity, rate);
  }

  /**
   * Returns the price of a call or put.
   *
   * @throws IllegalArgumentException if no Fourier integral converges
   */
  public double price(Right right, double strike) {
    EuropeanOption option = new EuropeanOption(right, strike, maturity);
    if (minimum.transform() != null) {
      double most = Math.min(forward, strike);
      double timeValue = most - minimum.at(strike);
      if (timeValue >= LEAST_TIME_VALUE * scale(strike) && timeValue <= most) {
        return discount * (option.payoff(forward) + timeValue);
      }
    }
    return option.fourierPrice(model, rate);
  }

  /** Returns the {@link #price} at each strike. */
  public double[] prices(Right right, double... strikes) {
    return Arrays.stream(strikes).map(strike -> price(right, strike)).toArray();
  }

  /**
   * Returns the price of 1 paid if the option ends in the money, within 1e-10 √(forward / strike).
   *
   * @throws IllegalArgumentException if the price's law has an atom or too sharp a peak
   */
  public double cashOrNothing(Right right, double strike) {
    double above = probability(tail.at(strike) / strike);
    return discount * (isCall(right) ? above : 1 - above);
  }

  /**
   * Returns the price of the asset paid if the option ends in the money, within 1e-10 √(forward ×
   * strike).
   *
   * @throws IllegalArgumentException if the price's law has an atom or too sharp a peak
   */
  public double assetOrNothing(Right right, double strike) {
    double below = probability((minimum.at(strike) - tail.at(strike)) / forward);
    return discount * forward * (isCall(right) ? 1 - below : below);
  }

  /**
   * Returns the price's derivative in the model's start, with the law of the returns held fixed.
   *
   * @throws IllegalArgumentException if the price's law has an atom or too sharp a peak
   */
  public double delta(Right right, double strike) {
    return (isCall(right) ? 1 : -1) * assetOrNothing(right, strike) / model.start();
  }

  /**
   * Returns the derivative of {@link #delta}, which a call and a put share.
   *
   * @throws IllegalArgumentException if the price's law has an atom or too sharp a peak
   */
  public double gamma(double strike) {
    return discount * Math.max(0, density.at(strike)) / model.start() / model.start();
  }

  private static boolean isCall(Right right) {
    return Objects.requireNonNull(right, "right") == Right.CALL;
  }

  private static double probability(double rounded) {
    return Math.max(0, Math.min(1, rounded));
  }

  private double scale(double strike) {
    return Math.sqrt(forward) * Math.sqrt(strike);
  }

  /** √(FK)/π ∫ Re[M(z) (F/K)^iu / divisor(z)] du along z = 1/2 + iu, prepared on first use. */
  private final class Integral {
    private final UnaryOperator<Complex> divisor;
    private final double tolerance;
    private boolean prepared;
    private @Nullable FilonTransform transform;

    Integral(UnaryOperator<Complex> divisor, double tolerance) {
      this.divisor = divisor;
      this.tolerance = tolerance;
    }

    synchronized @Nullable FilonTransform transform() {
      if (!prepared) {
        transform = FilonTransform.fit(z -> model.cumulant(z, maturity), divisor, scan, tolerance);
        prepared = true;
      }
      return transform;
    }

    double at(double strike) {
      Require.positive("strike", strike);
      FilonTransform fitted = transform();
      if (fitted == null) {
        throw new IllegalArgumentException("at maturity " + Require.plain(maturity) + " the law of "
            + model + " has an atom or too sharp a peak for a digital, delta or gamma by Fourier"
            + " inversion; take differences of prices instead");
      }
      double logMoneyness = Math.log(forward / strike);
      Require.finite("ln(forward / strike)", logMoneyness);
      return scale(strike) / Math.PI * fitted.at(logMoneyness);
    }
  }
}
