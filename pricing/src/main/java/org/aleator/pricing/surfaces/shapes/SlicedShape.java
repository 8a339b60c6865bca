package org.aleator.pricing.surfaces.shapes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.pricing.volatility.SviSmile;

/**
 * Smiles joined linearly in total variance at each log moneyness, from a variance of 0 today. After
 * the last, every strike gains variance at that smile's rate at the money.
 */
public record SlicedShape(List<Double> maturities, List<Smile> slices) implements SurfaceShape {
  /** Copies the lists. */
  public SlicedShape {
    maturities = List.copyOf(maturities);
    slices = List.copyOf(slices);
  }

  /** Returns the shape of SVI smiles. */
  public static SlicedShape ofSvi(List<Double> maturities, List<SviSmile> smiles) {
    return new SlicedShape(maturities, smiles.stream().<Smile>map(SviSlice::new).toList());
  }

  /** Returns the first slice that is not before a maturity, or the number of slices. */
  int next(double maturity) {
    int found = Collections.binarySearch(maturities, maturity);
    return found < 0 ? -found - 1 : found;
  }

  @Override
  public Smile at(double maturity) {
    int next = next(maturity);
    double start = next == 0 ? 0 : maturities.get(next - 1);
    Smile earlier = next == 0 ? k -> new VariancePoint(k, 0, 0, 0, 0) : slices.get(next - 1);
    if (next == slices.size()) {
      return new Raised(earlier, earlier.variance(0) / start, maturity - start);
    }
    double gap = maturities.get(next) - start;
    return new Between(earlier, slices.get(next), (maturity - start) / gap, gap);
  }

  private record Between(Smile earlier, Smile later, double share, double gap) implements Smile {
    @Override
    public VariancePoint at(double logMoneyness) {
      return earlier.at(logMoneyness).towards(later.at(logMoneyness), share, gap);
    }

    @Override
    public double[] bends() {
      return DoubleStream.concat(Arrays.stream(earlier.bends()), Arrays.stream(later.bends()))
          .toArray();
    }

    @Override
    public double wingSlope(int side) {
      return (1 - share) * earlier.wingSlope(side) + share * later.wingSlope(side);
    }
  }

  private record Raised(Smile last, double growth, double years) implements Smile {
    @Override
    public VariancePoint at(double logMoneyness) {
      VariancePoint point = last.at(logMoneyness);
      return new VariancePoint(
          logMoneyness,
          point.variance() + growth * years,
          point.slope(),
          point.curvature(),
          growth);
    }

    @Override
    public double[] bends() {
      return last.bends();
    }
  }
}
