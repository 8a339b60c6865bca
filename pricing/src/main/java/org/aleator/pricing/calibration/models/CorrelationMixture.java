package org.aleator.pricing.calibration.models;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.aleator.generators.Sfc64;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.apache.commons.numbers.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Fourier prices for Heston's model with a stochastic correlation. The correlation has a noise of
 * its own, and given its path the model is Heston's with a known correlation in each period. So the
 * characteristic function is a mean over paths of the correlation alone, and a few of them do the
 * work of millions of price paths. One thread uses an instance.
 */
@SuppressWarnings("serial") // It never leaves a calibration.
final class CorrelationMixture implements PriceModel {
  private static final int PERIODS = 8;
  private static final int STEPS_A_PERIOD = 8;
  private static final int STEPS = PERIODS * STEPS_A_PERIOD;
  private static final int MOST_MODES = 16;

  /** Below this volOfVol the correlation moves no price. */
  private static final double LEAST_VOL_OF_VOL = 1e-10;

  private final HestonStochasticCorrelation model;
  private final Heston heston;
  private final double[][] noise;
  private final Map<Double, double[][]> pathsByMaturity = new HashMap<>();

  /** Takes the paths that {@link #noise} makes. */
  CorrelationMixture(HestonStochasticCorrelation model, double[][] noise) {
    this.model = model;
    this.noise = noise;
    heston = model.heston();
  }

  /**
   * Returns the steps of Brownian paths on [0, 1], in opposite pairs. They are sums of the leading
   * Karhunen-Loève modes, whose normal weights are adjusted to have exactly the right covariances.
   */
  static double[][] noise(int paths, long seed) {
    int pairs = (paths + 1) / 2;
    int modes = Math.min(MOST_MODES, pairs);
    RandomGenerator random = new Sfc64(seed);
    double[][] normals = new double[pairs][modes];
    for (double[] row : normals) {
      Arrays.setAll(row, k -> random.nextGaussian());
    }
    var svd = new SingularValueDecomposition(new Array2DRowRealMatrix(normals, false));
    RealMatrix weights = svd.getU().multiply(svd.getVT()).scalarMultiply(Math.sqrt(pairs));
    double[][] steps = new double[2 * pairs][STEPS];
    for (int pair = 0; pair < pairs; pair++) {
      for (int i = 0; i < STEPS; i++) {
        for (int k = 0; k < modes; k++) {
          double wave = StrictMath.cos((k + 0.5) * Math.PI * (i + 0.5) / STEPS);
          steps[2 * pair][i] += weights.getEntry(pair, k) * StandardNormal.ROOT_TWO * wave / STEPS;
        }
        steps[2 * pair + 1][i] = -steps[2 * pair][i];
      }
    }
    return steps;
  }

  @Override
  public double start() {
    return heston.start();
  }

  @Override
  public double drift() {
    return heston.drift();
  }

  @Override
  public List<String> components() {
    return model.components();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return model.scheme(grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    if (heston.volOfVol() < LEAST_VOL_OF_VOL) {
      return heston.cumulant(z, time);
    }
    double[][] paths = pathsByMaturity.computeIfAbsent(time, this::correlations);
    Complex[] cumulants = new Complex[paths.length];
    Complex largest = Complex.ofCartesian(Double.NEGATIVE_INFINITY, 0);
    for (int p = 0; p < paths.length; p++) {
      cumulants[p] = conditionalCumulant(z, paths[p], time / PERIODS);
      largest = cumulants[p].getReal() > largest.getReal() ? cumulants[p] : largest;
    }
    Complex sum = Complex.ZERO;
    for (Complex cumulant : cumulants) {
      sum = sum.add(cumulant.subtract(largest).exp());
    }
    return sum.divide(paths.length).log().add(largest);
  }

  @Override
  public String toString() {
    return model.toString();
  }

  /** Returns each path's mean correlation in each period up to a maturity. */
  private double[][] correlations(double maturity) {
    double dt = maturity / STEPS;
    double reversion = model.correlationReversion();
    double shock = model.correlationVolatility() * Math.sqrt(maturity) / dt;
    double[][] means = new double[noise.length][PERIODS];
    for (int p = 0; p < noise.length; p++) {
      double rho = heston.correlation();
      double x = (Math.log1p(rho) - Math.log1p(-rho)) / 2;
      for (int i = 0; i < STEPS; i++) {
        // The step is exact for the drift's tangent, which keeps it stable under a strong
        // reversion.
        x += (reversion * (model.meanCorrelation() - rho) + shock * noise[p][i])
            * Exp.decayIntegral(reversion * (1 - rho * rho), dt);
        double next = 1 - 2 / (1 + Math.exp(2 * x));
        means[p][i / STEPS_A_PERIOD] += (rho + next) / (2 * STEPS_A_PERIOD);
        rho = next;
      }
    }
    return means;
  }

  /**
   * Solves B' = q/2 - b B + ξ² B²/2 back from the maturity, where q = z (z - 1) and b = κ - ρ ξ z.
   * In a period, B's distance D from the root q/(b + d) becomes D e^-dt / (1 + y), where d² = b² -
   * ξ² q and y = -ξ² D (1 - e^-dt)/2d; and ∫B gains t × root - 2 ln(1 + y)/ξ². Complex numbers are
   * pairs of doubles here, for speed.
   */
  private Complex conditionalCumulant(Complex z, double[] correlations, double t) {
    double xi = heston.volOfVol();
    double square = xi * xi;
    double qRe = z.getReal() * (z.getReal() - 1) - z.getImaginary() * z.getImaginary();
    double qIm = z.getImaginary() * (2 * z.getReal() - 1);
    double loadingRe = 0;
    double loadingIm = 0;
    double rootsRe = 0;
    double rootsIm = 0;
    // The product of the 1 + y, less 1, and how often it has circled 0: one logarithm serves all.
    double productRe = 0;
    double productIm = 0;
    int turns = 0;
    for (int period = PERIODS - 1; period >= 0; period--) {
      double bRe = heston.reversion() - correlations[period] * xi * z.getReal();
      double bIm = -correlations[period] * xi * z.getImaginary();
      double squareRe = bRe * bRe - bIm * bIm - square * qRe;
      double squareIm = 2 * bRe * bIm - square * qIm;
      double modulus = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
      // On Lewis's contour d² has a positive real part, so this does not cancel.
      double dRe = Math.sqrt((modulus + squareRe) / 2);
      double dIm = squareIm / (2 * dRe);
      double norm = (bRe + dRe) * (bRe + dRe) + (bIm + dIm) * (bIm + dIm);
      double rootRe = (qRe * (bRe + dRe) + qIm * (bIm + dIm)) / norm;
      double rootIm = (qIm * (bRe + dRe) - qRe * (bIm + dIm)) / norm;
      double size = Math.exp(-dRe * t);
      double decayRe = size * Math.cos(dIm * t);
      double decayIm = -size * Math.sin(dIm * t);
      double gapRe = loadingRe - rootRe;
      double gapIm = loadingIm - rootIm;
      double leftRe = gapRe * decayRe - gapIm * decayIm;
      double leftIm = gapRe * decayIm + gapIm * decayRe;
      double yRe = ((leftRe - gapRe) * dRe + (leftIm - gapIm) * dIm) * square / (2 * modulus);
      double yIm = ((leftIm - gapIm) * dRe - (leftRe - gapRe) * dIm) * square / (2 * modulus);
      norm = (1 + yRe) * (1 + yRe) + yIm * yIm;
      loadingRe = rootRe + (leftRe * (1 + yRe) + leftIm * yIm) / norm;
      loadingIm = rootIm + (leftIm * (1 + yRe) - leftRe * yIm) / norm;
      rootsRe += rootRe;
      rootsIm += rootIm;
      double nextIm = productIm * (1 + yRe) + yIm * (1 + productRe);
      productRe += yRe + productRe * yRe - productIm * yIm;
      if ((productIm < 0) != (nextIm < 0) && (productIm < 0) == (yIm < 0)) {
        turns += yIm < 0 ? -1 : 1;
      }
      productIm = nextIm;
    }
    Complex product = Complex.ofCartesian(productRe, productIm);
    Complex log = ComplexRatios.log1p(product).multiply(product).addImaginary(2 * Math.PI * turns);
    return Complex.ofCartesian(rootsRe * t, rootsIm * t)
        .subtract(log.multiply(2 / square))
        .multiply(heston.reversion() * heston.meanVariance())
        .add(Complex.ofCartesian(loadingRe, loadingIm).multiply(heston.variance()));
  }
}
