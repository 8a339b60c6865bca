package org.aleator.pricing.surfaces.shapes;

import java.io.Serializable;
import java.util.List;

/** A smile for every maturity above 0. */
public interface SurfaceShape extends Serializable {
  /** Returns a smile. At one of the {@link #maturities}, its growth is that just before. */
  Smile at(double maturity);

  /** Returns the maturities at which the growth may jump, in order. */
  List<Double> maturities();
}
