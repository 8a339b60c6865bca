package org.aleator.pricing.calibration.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;

/**
 * The quotes' weighted errors as a function of the free parameters' coordinates. Under any loss
 * they are scaled so that their norm is about the typical error as a share of the volatility.
 */
final class Residuals {
  private static final double STEP = 1e-6;

  private final List<SearchAxis> axes;
  private final UnaryOperator<double[]> toValues;
  private final List<FitTarget> targets;
  private final SearchPricer pricer;
  private final double[] scales;

  Residuals(
      List<SearchAxis> axes,
      UnaryOperator<double[]> toValues,
      List<FitTarget> targets,
      SearchPricer pricer) {
    this.axes = axes;
    this.toValues = toValues;
    this.targets = targets;
    this.pricer = pricer;
    double heaviest = targets.stream().mapToDouble(FitTarget::weight).max().orElseThrow();
    scales = targets.stream().mapToDouble(t -> Math.sqrt(t.weight() / heaviest)).toArray();
    double share = 1e-3;
    double unit = norm(errors(
            targets.stream().mapToDouble(t -> t.volatility() * (1 + share)).toArray()))
        / share;
    Require.positive("the quotes' sensitivity to volatility under this loss", unit);
    Arrays.setAll(scales, i -> scales[i] / unit);
  }

  List<SearchAxis> axes() {
    return axes;
  }

  int size() {
    return targets.size();
  }

  /** Prices a point, or throws an {@code IllegalArgumentException} if the model refuses it. */
  Point at(double[] coordinates) {
    return new Point(coordinates);
  }

  private double[] errors(double[] volatilities) {
    SearchPricer.checked(volatilities, size());
    double[] errors = new double[size()];
    Arrays.setAll(errors, i -> scales[i] * targets.get(i).error().applyAsDouble(volatilities[i]));
    return errors;
  }

  private static double norm(double[] vector) {
    double sum = 0;
    for (double x : vector) {
      sum += x * x;
    }
    return Math.sqrt(sum);
  }

  /** The errors at one point. */
  final class Point {
    private final double[] coordinates;
    private final SearchPricer.Priced priced;
    private final double[] errors;
    private final double cost;
    private final Map<Integer, double[]> slopesByAxis = new HashMap<>();

    private Point(double[] coordinates) {
      this.coordinates = coordinates;
      priced = pricer.at(toValues.apply(coordinates));
      errors = Residuals.this.errors(priced.volatilities());
      cost = norm(errors);
      Require.finite("the sum of the squared errors", cost);
    }

    double[] coordinates() {
      return coordinates;
    }

    double[] volatilities() {
      return priced.volatilities();
    }

    double[] errors() {
      return errors;
    }

    double cost() {
      return cost;
    }

    /** Returns the errors' derivatives in one coordinate, from whichever side the model allows. */
    double[] slopes(int axis) {
      return slopesByAxis.computeIfAbsent(axis, this::difference);
    }

    private double[] difference(int axis) {
      boolean hasRoom = coordinates[axis] + STEP <= axes.get(axis).upper;
      try {
        return difference(axis, hasRoom ? STEP : -STEP);
      } catch (IllegalArgumentException e) {
        if (hasRoom && coordinates[axis] - STEP >= axes.get(axis).lower) {
          return difference(axis, -STEP);
        }
        throw e;
      }
    }

    private double[] difference(int axis, double step) {
      double[] moved = coordinates.clone();
      moved[axis] += step;
      double[] slopes = Residuals.this.errors(priced.nearby().apply(toValues.apply(moved)));
      Arrays.setAll(slopes, i -> (slopes[i] - errors[i]) / step);
      return slopes;
    }
  }
}
