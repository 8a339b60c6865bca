package org.aleator.pricing.surfaces.shapes;

import java.util.List;
import org.aleator.pricing.surfaces.Ssvi;

/** SSVI with θ linear between its maturities. Outside them it is the {@link SlicedShape}. */
public record SsviShape(Ssvi ssvi, SlicedShape slices) implements SurfaceShape {
  /** Returns the shape of these parameters. */
  public static SsviShape of(Ssvi ssvi) {
    return new SsviShape(
        ssvi,
        SlicedShape.ofSvi(
            ssvi.maturities(), ssvi.thetas().stream().map(ssvi::smile).toList()));
  }

  @Override
  public List<Double> maturities() {
    return ssvi.maturities();
  }

  @Override
  public Smile at(double maturity) {
    int next = slices.next(maturity);
    if (next == 0 || next == maturities().size()) {
      return slices.at(maturity);
    }
    double start = maturities().get(next - 1);
    double first = ssvi.thetas().get(next - 1);
    double rate = (ssvi.thetas().get(next) - first) / (maturities().get(next) - start);
    double theta = first + rate * (maturity - start);
    double logPhiSlope = -ssvi.gamma() / theta - (1 - ssvi.gamma()) / (1 + theta);
    return new Growing(new SviSlice(ssvi.smile(theta)), rate / theta, rate * logPhiSlope);
  }

  /** The variance is θ times a function of φk, so it grows as their logarithms do. */
  private record Growing(Smile slice, double thetaRate, double phiRate) implements Smile {
    @Override
    public VariancePoint at(double logMoneyness) {
      VariancePoint point = slice.at(logMoneyness);
      double growth = thetaRate * point.variance() + phiRate * logMoneyness * point.slope();
      return new VariancePoint(
          logMoneyness, point.variance(), point.slope(), point.curvature(), growth);
    }

    @Override
    public double[] bends() {
      return slice.bends();
    }

    @Override
    public double wingSlope(int side) {
      return slice.wingSlope(side);
    }
  }
}
