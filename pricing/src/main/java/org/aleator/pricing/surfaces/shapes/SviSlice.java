package org.aleator.pricing.surfaces.shapes;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.aleator.pricing.volatility.SviSmile;

/** A raw SVI smile with its derivatives, and no growth. */
public record SviSlice(SviSmile svi) implements Smile, Serializable {
  @Override
  public VariancePoint at(double logMoneyness) {
    double x = logMoneyness - svi.m();
    double width = svi.sigma() * svi.sigma();
    double root = Math.sqrt(x * x + width);
    return new VariancePoint(
        logMoneyness,
        svi.a() + svi.b() * (svi.rho() * x + root),
        svi.b() * (svi.rho() + x / root),
        svi.b() * width / (root * root * root),
        0);
  }

  @Override
  public double[] bends() {
    return DoubleStream.of(-9, -3, -1, 0, 1, 3, 9)
        .map(widths -> svi.m() + widths * svi.sigma())
        .toArray();
  }

  @Override
  public double wingSlope(int side) {
    return svi.b() * (1 + side * svi.rho());
  }
}
