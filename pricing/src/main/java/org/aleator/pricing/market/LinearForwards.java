package org.aleator.pricing.market;

import java.util.ArrayList;
import java.util.List;
import org.aleator.processes.diffusion.ForwardCurve;

/** Converts to and from the straight pieces of a {@link ForwardCurve}. */
final class LinearForwards {
  /** The most by which a piece's middle may miss the true rate, times the piece's length. */
  private static final double TOLERANCE = 1e-10;

  /** Real rates need a few thousand pieces at most between two breaks. */
  private static final int MOST_PIECES_BETWEEN_BREAKS = 50_000;

  private final ForwardShape shape;
  private final List<Double> times = new ArrayList<>();
  private final List<Double> rates = new ArrayList<>();

  private LinearForwards(ForwardShape shape) {
    this.shape = shape;
  }

  static PiecewiseForwards read(ForwardCurve curve) {
    PiecewiseForwards.Builder pieces = new PiecewiseForwards.Builder();
    double rate = curve.at(0);
    for (int i = 0; i < curve.maturities().size(); i++) {
      if (curve.maturities().get(i) > 0) {
        double next = curve.forwards().get(i);
        pieces.add(curve.maturities().get(i), rate, next - rate, 0);
        rate = next;
      }
    }
    return pieces.thenFlat(rate);
  }

  static ForwardCurve approximate(ForwardShape shape) {
    LinearForwards curve = new LinearForwards(shape);
    double[] breaks = shape.breaks();
    curve.add(0, shape.rate(0));
    for (int i = 1; i < breaks.length; i++) {
      // A jump becomes a piece that is one rounding error long.
      double justBefore = Math.nextDown(breaks[i]);
      double end =
          Math.abs(shape.rate(justBefore) - shape.rate(breaks[i])) > 1e-14 ? justBefore : breaks[i];
      curve.cover(breaks[i - 1], end, curve.times.size() + MOST_PIECES_BETWEEN_BREAKS);
      curve.add(breaks[i], shape.rate(breaks[i]));
    }
    return new ForwardCurve(curve.times, curve.rates);
  }

  /** Adds two pieces with the true integral between them, or halves the interval. */
  private void cover(double from, double to, int mostPieces) {
    double length = to - from;
    double middle = from + length / 2;
    double chord = (shape.rate(from) + shape.rate(to)) / 2;
    double excess = shape.integral(to) - shape.integral(from) - chord * length;
    double miss = (chord - shape.rate(middle)) * length + 2 * excess;
    // The quarter points catch an inflection, at which the middle alone looks right.
    double skew = shape.rate(to - length / 4)
        - shape.rate(from + length / 4)
        - (shape.rate(to) - shape.rate(from)) / 2;
    double rounding = 8 * Math.ulp(shape.integral(to));
    if (Math.abs(miss) + Math.abs(skew) * length > TOLERANCE + rounding) {
      if (times.size() > mostPieces || middle == from || middle == to) {
        throw new IllegalArgumentException(
            "the curve's forward rate bends too sharply to be cut into"
                + " straight pieces; check that its rates are fractions, such as 0.03, and its times are"
                + " years");
      }
      cover(from, middle, mostPieces);
      cover(middle, to, mostPieces);
      return;
    }
    if (Math.abs(excess) > rounding) {
      add(middle, chord + 2 * excess / length);
    }
    add(to, shape.rate(to));
  }

  private void add(double time, double rate) {
    if (times.isEmpty() || time > times.get(times.size() - 1)) {
      times.add(time);
      rates.add(rate);
    }
  }
}
