package org.aleator.processes.estimation.garch;

import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.likelihood.FiniteDifferences;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LogProduct;
import org.aleator.processes.estimation.likelihood.Slopes;

/**
 * GARCH(1, 1) with normal errors, the usual model, with its derivatives by formula. In the
 * variables' names m, w, a and b stand for the mean, omega, alpha and beta.
 */
final class FirstOrderGarchLikelihood extends GarchLikelihood {
  /** Keeps derivatives that fade when alpha is 0 from becoming subnormal, which is slow. */
  private static final double NEGLIGIBLE = 1e-100;

  FirstOrderGarchLikelihood(double[] returns) {
    super(returns, 1, 1, false, ErrorLaw.NORMAL);
  }

  @Override
  public double at(double[] point) {
    double mean = point[0];
    double omega = point[1];
    double alpha = point[2];
    double beta = point[3];
    double square = 1 + mean * mean;
    double variance = square;
    LogProduct spreads = new LogProduct();
    double squares = 0;
    for (int t = 0; t < length; t++) {
      variance = omega + alpha * square + beta * variance;
      square = (returns[t] - mean) * (returns[t] - mean);
      spreads.multiply(variance);
      squares += square / variance - 1;
    }
    return -length * (Logs.ROOT_TWO_PI + 0.5) - (spreads.log() + squares) / 2;
  }

  @Override
  public Slopes slopes(double[] point, FiniteDifferences unused) {
    return derivatives(point, false);
  }

  @Override
  LikelihoodMaximum withRobustErrors(LikelihoodMaximum peak) {
    return peak.withSandwich(derivatives(peak.point(), true).information());
  }

  /** Returns the gradient, with the sum of the scores' outer products or with minus the Hessian. */
  @SuppressWarnings("MultiVariableDeclaration") // A line to a vector or a matrix.
  private Slopes derivatives(double[] point, boolean outerProducts) {
    double mean = point[0], omega = point[1], alpha = point[2] + NEGLIGIBLE, beta = point[3];
    double square = 1 + mean * mean, squareM = 2 * mean, h = square;
    // The first and second derivatives of the variance h, and the sums.
    double hM = squareM, hW = 0, hA = 0, hB = 0;
    double hMm = 2, hMa = 0, hMb = 0, hWb = 0, hAb = 0, hBb = 0;
    double m = 0, w = 0, a = 0, b = 0;
    double mm = 0, mw = 0, ma = 0, mb = 0, ww = 0, wa = 0, wb = 0, aa = 0, ab = 0, bb = 0;
    for (int t = 0; t < length; t++) {
      hMm = 2 * alpha + beta * hMm;
      hMa = squareM + beta * hMa;
      hMb = hM + beta * hMb;
      hWb = hW + beta * hWb;
      hAb = hA + beta * hAb;
      hBb = 2 * hB + beta * hBb;
      hM = alpha * squareM + beta * hM;
      hW = 1 + beta * hW;
      hA = square + beta * hA;
      hB = h + beta * hB;
      h = omega + alpha * square + beta * h;
      double shock = returns[t] - mean;
      square = shock * shock;
      squareM = -2 * shock;

      // The term's derivatives in h and in the mean at a fixed h, then the matrix's in those two.
      double precision = 1 / h;
      double slope = (square * precision - 1) * precision / 2;
      double pull = shock * precision;
      double inH = slope * slope, across = pull * slope, inMean = pull * pull, bend = 0;
      if (!outerProducts) {
        inH = (square * precision - 0.5) * precision * precision;
        across = pull * precision;
        inMean = precision;
        bend = slope;
      }
      double rowM = inH * hM + across;
      double rowW = inH * hW, rowA = inH * hA;
      m += slope * hM + pull;
      w += slope * hW;
      a += slope * hA;
      b += slope * hB;
      mm += (rowM + across) * hM + inMean - bend * hMm;
      mw += rowM * hW;
      ma += rowM * hA - bend * hMa;
      mb += rowM * hB - bend * hMb;
      ww += rowW * hW;
      wa += rowW * hA;
      wb += rowW * hB - bend * hWb;
      aa += rowA * hA;
      ab += rowA * hB - bend * hAb;
      bb += inH * hB * hB - bend * hBb;
    }
    return new Slopes(
        new double[] {m, w, a, b},
        new double[][] {{mm, mw, ma, mb}, {mw, ww, wa, wb}, {ma, wa, aa, ab}, {mb, wb, ab, bb}});
  }
}
