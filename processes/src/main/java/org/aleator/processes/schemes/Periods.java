package org.aleator.processes.schemes;

import java.util.Arrays;
import java.util.List;
import org.aleator.processes.TimeGrid;

/** Cuts a grid's steps at the times when a model's coefficients change. */
public final class Periods {
  /** A change this near a point of the grid, as a share of its time, is taken to be at it. */
  public static final double ROUNDING = 1e-12;

  private final TimeGrid grid;
  private final double[] changes;

  /** The part of a step that lies within one period. */
  @FunctionalInterface
  public interface Piece {
    /** Advances by {@code dt} in the period that follows this many changes. */
    void take(int period, double dt);
  }

  /** Takes the times of the changes, in increasing order. */
  public Periods(TimeGrid grid, List<Double> changes) {
    this.grid = grid;
    this.changes = changes.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Takes the pieces of one step in order. There is at least one. */
  public void cut(int step, Piece piece) {
    double from = grid.time(step);
    double end = grid.time(step + 1) * (1 - ROUNDING);
    int found = Arrays.binarySearch(changes, from * (1 + ROUNDING));
    int period = found >= 0 ? found + 1 : -found - 1;
    double left = grid.step(step);
    for (; period < changes.length && changes[period] < end; period++) {
      piece.take(period, changes[period] - from);
      from = changes[period];
      left = grid.time(step + 1) - from;
    }
    piece.take(period, left);
  }
}
