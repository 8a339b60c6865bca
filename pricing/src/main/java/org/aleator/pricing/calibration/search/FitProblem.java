package org.aleator.pricing.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Sfc64;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.calibration.ParameterRange;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/**
 * Fits parameters to quotes of any product: it searches from several starts, and judges the best
 * result. Errors and tolerances here are shares of the volatility, so 5e-4 is 0.01 points at 20%.
 */
public final class FitProblem {
  /** The most quotes that a fit takes. */
  public static final int MOST_QUOTES = 100_000;

  private static final int MOST_PARAMETERS = 100;

  /** No other start could improve on an error this small by anything that matters. */
  private static final double GOOD_ENOUGH = 5e-5;

  /** Two searches whose errors differ by less than this share have found the same minimum. */
  private static final double SAME_MINIMUM = 1e-3;

  /** How far the later starts lie from the first, in each coordinate. */
  private static final double SCATTER = 1.2;

  /** If the quick pricer errs by more of the fit's error than this, the exact one searches on. */
  private static final double HARMLESS_SHARE = 0.01;

  private static final int VOTES = 3;
  private static final int MOST_STEPS = 300;
  private static final int MOST_EXACT_STEPS = 30;

  /** Up to this many parameters, a sharp minimum inside the bounds is rarely a local one. */
  private static final int FEW_PARAMETERS = 5;

  /** A parameter is undetermined if a move of 0.1, about 10%, can change the fit by under 5e-4. */
  private static final double LEAST_SLOPE = 5e-3;

  private final List<String> names;
  private final double[] first;
  private final int[] free;
  private final List<SearchAxis> axes;
  private final boolean startWasChosen;
  private final List<FitTarget> targets;
  private final Residuals exact;
  private final Residuals quick;

  /** Makes a problem with one pricer. */
  public FitProblem(
      List<ParameterRange> ranges,
      ParameterChoices choices,
      List<FitTarget> targets,
      SearchPricer pricer) {
    this(ranges, choices, targets, pricer, pricer);
  }

  /** Makes a problem that searches with the quick pricer, and reports the exact one's numbers. */
  public FitProblem(
      List<ParameterRange> ranges,
      ParameterChoices choices,
      List<FitTarget> targets,
      SearchPricer exact,
      SearchPricer quick) {
    Require.count("the number of parameters", ranges.size(), 0, MOST_PARAMETERS);
    if (targets.stream().allMatch(target -> target.weight() == 0)) {
      throw new IllegalArgumentException("a fit needs at least one quote of positive weight");
    }
    this.targets = targets;
    names = ranges.stream().map(ParameterRange::name).toList();
    first = choices.firstValues(ranges);
    free = IntStream.range(0, first.length)
        .filter(i -> !choices.fixed().containsKey(names.get(i)))
        .toArray();
    axes = Arrays.stream(free)
        .mapToObj(i -> new SearchAxis(ranges.get(i), first[i]))
        .toList();
    startWasChosen = !choices.starts().isEmpty();
    this.exact = new Residuals(axes, this::values, targets, exact);
    this.quick =
        quick.equals(exact) ? this.exact : new Residuals(axes, this::values, targets, quick);
  }

  /** Fits the parameters, and makes the model from their values. */
  public <M> CalibrationResult<M> solve(Function<double[], M> model) {
    Descent descent = search();
    Residuals.Point point = descent.best();
    if (!quick.equals(exact)) {
      point = priceExactly(point.coordinates());
      double disagreement = MathArrays.distance(point.errors(), descent.best().errors());
      if (disagreement > Math.max(GOOD_ENOUGH, HARMLESS_SHARE * point.cost())) {
        descent = new Descent(exact, point.coordinates(), MOST_EXACT_STEPS);
        point = descent.best();
      }
    }
    double[] at = point.coordinates();
    double[] volatilities = point.volatilities();
    List<Double> errors = IntStream.range(0, targets.size())
        .mapToObj(i -> volatilities[i] - targets.get(i).volatility())
        .toList();
    return new CalibrationResult<>(
        model.apply(values(at)),
        ParameterNames.nest(names, values(at)),
        Arrays.stream(volatilities).boxed().toList(),
        errors,
        rootMeanSquare(errors),
        descent.failure() == null,
        onBound(at),
        warnings(descent, volatilities));
  }

  /** Tries starts until enough of them agree on the best minimum. */
  private Descent search() {
    int starts = startWasChosen || axes.isEmpty() ? 1 : 2 + axes.size();
    RandomGenerator random = new Sfc64(0);
    List<Descent> descents = new ArrayList<>();
    List<IllegalArgumentException> refusals = new ArrayList<>();
    for (int attempt = 0; attempt < starts; attempt++) {
      try {
        descents.add(new Descent(quick, start(attempt == 0 ? 0 : SCATTER, random), MOST_STEPS));
      } catch (IllegalArgumentException e) {
        refusals.add(e);
        continue;
      }
      descents.sort(Comparator.comparingDouble(descent -> descent.best().cost()));
      double least = descents.get(0).best().cost();
      long votes = descents.stream()
          .filter(d -> d.best().cost() < least * (1 + SAME_MINIMUM))
          .count();
      if (least < GOOD_ENOUGH || votes >= votesNeeded(descents.get(0))) {
        break;
      }
    }
    if (descents.isEmpty()) {
      throw new IllegalArgumentException(
          "the model cannot price the quotes from its start; check that volatilities are fractions,"
              + " such as 0.2, or try another start: " + refusals.get(0).getMessage(),
          refusals.get(0));
    }
    return descents.get(0);
  }

  private int votesNeeded(Descent best) {
    boolean clear = axes.size() <= FEW_PARAMETERS
        && best.failure() == null
        && onBound(best.best().coordinates()).isEmpty()
        && undetermined(best.best()).isEmpty();
    return clear ? 1 : VOTES;
  }

  private Residuals.Point priceExactly(double[] coordinates) {
    try {
      return exact.at(coordinates);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the search ended where the model has no reliable prices; try another start,"
              + " or hold a parameter fixed: " + e.getMessage(),
          e);
    }
  }

  private List<String> onBound(double[] coordinates) {
    return IntStream.range(0, coordinates.length)
        .filter(j -> axes.get(j).isBound(coordinates[j]))
        .mapToObj(j -> axes.get(j).name)
        .toList();
  }

  private double[] start(double scatter, RandomGenerator random) {
    double[] start = new double[axes.size()];
    for (int j = 0; j < start.length; j++) {
      SearchAxis axis = axes.get(j);
      double centre = axis.coordinate(first[free[j]]);
      double low = axis.clamp(centre - scatter);
      start[j] = low + (axis.clamp(centre + scatter) - low) * random.nextDouble();
    }
    return start;
  }

  private double[] values(double[] coordinates) {
    double[] values = first.clone();
    for (int j = 0; j < free.length; j++) {
      values[free[j]] = axes.get(j).value(coordinates[j]);
    }
    return values;
  }

  private List<String> warnings(Descent descent, double[] volatilities) {
    List<String> warnings = new ArrayList<>();
    if (descent.failure() != null) {
      warnings.add("the search did not converge, since " + descent.failure()
          + "; try another start, or hold a parameter fixed");
    }
    double[] at = descent.best().coordinates();
    for (int j = 0; j < at.length; j++) {
      SearchAxis axis = axes.get(j);
      if (axis.isBound(at[j])) {
        warnings.add(axis.name + " ended on its " + (at[j] <= axis.lower ? "lower" : "upper")
            + " bound, " + Require.plain(axis.value(at[j])));
      }
    }
    long quotes = targets.stream().filter(target -> target.weight() > 0).count();
    if (quotes < axes.size()) {
      warnings.add("there are fewer quotes (" + quotes + ") than parameters to fit (" + axes.size()
          + "), so other values fit as well; add quotes, or hold some parameters fixed");
    } else if (descent.failure() == null) {
      List<String> undetermined = undetermined(descent.best());
      if (!undetermined.isEmpty()) {
        warnings.add("the quotes do not determine " + String.join(", ", undetermined)
            + ": quite different values fit almost as well; add quotes, or fix "
            + (undetermined.size() == 1 ? "it" : "some of these"));
      }
    }
    IntStream.range(0, volatilities.length)
        .filter(i -> volatilities[i] == 0)
        .findFirst()
        .ifPresent(
            i -> warnings.add(
                "the model gives no time value to " + targets.get(i).label()
                    + ", so its volatility there counts as 0; leave out quotes that far from the money"));
    return warnings;
  }

  /** Returns the parameters whose moves the others can make up for, by the Jacobian's SVD. */
  private List<String> undetermined(Residuals.Point point) {
    int[] inside = IntStream.range(0, axes.size())
        .filter(j -> !axes.get(j).isBound(point.coordinates()[j]))
        .toArray();
    if (inside.length == 0) {
      return List.of();
    }
    double[][] slopes = Arrays.stream(inside).mapToObj(point::slopes).toArray(double[][]::new);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(slopes, false).transpose());
    double[] singular = svd.getSingularValues();
    List<String> undetermined = new ArrayList<>();
    for (int j = 0; j < inside.length; j++) {
      double freedom = 0;
      for (int k = 0; k < singular.length; k++) {
        // The differences' own error would otherwise spread one flat direction over all parameters.
        freedom +=
            Math.pow(svd.getV().getEntry(j, k) / Math.max(singular[k], LEAST_SLOPE / 100), 2);
      }
      if (freedom * LEAST_SLOPE * LEAST_SLOPE > 1) {
        undetermined.add(axes.get(inside[j]).name);
      }
    }
    return undetermined;
  }

  private double rootMeanSquare(List<Double> errors) {
    double heaviest = targets.stream().mapToDouble(FitTarget::weight).max().orElseThrow();
    double squares = 0;
    double weights = 0;
    for (int i = 0; i < errors.size(); i++) {
      double weight = targets.get(i).weight() / heaviest;
      squares += weight * errors.get(i) * errors.get(i);
      weights += weight;
    }
    return Math.sqrt(squares / weights);
  }
}
