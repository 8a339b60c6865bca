package org.aleator.pricing.market;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A forward rate made of parabolas laid end to end from time 0. The last is flat and endless. */
record PiecewiseForwards(List<Piece> pieces) implements ForwardShape {
  /**
   * The rate level + slope x + bend x², where x runs from 0 to 1 over the piece.
   *
   * @param before the integral of the rate up to {@code from}
   */
  record Piece(double from, double length, double before, double level, double slope, double bend)
      implements Serializable {
    double rate(double time) {
      double x = (time - from) / length;
      return level + x * (slope + x * bend);
    }

    double integral(double time) {
      double x = (time - from) / length;
      return before + (time - from) * (level + x * (slope / 2 + x * bend / 3));
    }
  }

  /** Lays the pieces, each from where the one before ends. */
  static final class Builder {
    private final List<Piece> pieces = new ArrayList<>();
    private double end;
    private double integral;

    /** Adds a piece, unless it would be empty. */
    Builder add(double to, double level, double slope, double bend) {
      if (to > end) {
        Piece piece = new Piece(end, to - end, integral, level, slope, bend);
        pieces.add(piece);
        integral = piece.integral(to);
        end = to;
      }
      return this;
    }

    PiecewiseForwards thenFlat(double rate) {
      pieces.add(new Piece(end, Double.POSITIVE_INFINITY, integral, rate, 0, 0));
      return new PiecewiseForwards(List.copyOf(pieces));
    }
  }

  @Override
  public double rate(double time) {
    return pieceAt(time).rate(time);
  }

  @Override
  public double integral(double time) {
    return pieceAt(time).integral(time);
  }

  @Override
  public double[] breaks() {
    return pieces.stream().mapToDouble(Piece::from).toArray();
  }

  boolean isFlat() {
    double level = pieces.get(0).level;
    return pieces.stream().allMatch(p -> p.level == level && p.slope == 0 && p.bend == 0);
  }

  private Piece pieceAt(double time) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).from <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }
}
