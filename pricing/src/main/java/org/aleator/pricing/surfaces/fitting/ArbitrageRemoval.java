package org.aleator.pricing.surfaces.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.pricing.surfaces.shapes.MoneynessAxis;
import org.aleator.pricing.surfaces.shapes.Smile;
import org.aleator.pricing.surfaces.shapes.SviSlice;
import org.aleator.pricing.surfaces.shapes.VariancePoint;
import org.aleator.pricing.volatility.SviSmile;

/**
 * Fits SVI smiles that are free of arbitrage together. It refits one smile after another against
 * its neighbours, with a penalty on arbitrage that starts soft and hardens with each sweep, so that
 * all the smiles can make room for each other.
 */
public final class ArbitrageRemoval {
  /**
   * The penalties start at these margins. They leave room between the nodes, and keep the local
   * variance, which is the growth over the density ratio, away from 0 and infinity.
   */
  private static final double LEAST_DENSITY_RATIO = 0.02;

  /** As a share of the squared volatility at the money. */
  private static final double LEAST_GROWTH = 0.02;

  /** As a share of the deviation at the money. A narrower bend is a spike in the density. */
  private static final double LEAST_SIGMA = 0.1;

  private static final int NODES = 61;
  private static final double FIRST_PENALTY = 1e-4;
  private static final double HARDENING = 1.3;
  private static final int FEWEST_SWEEPS = 24;
  private static final int MOST_SWEEPS = 50;
  private static final int ITERATIONS = 20;

  private final List<SliceTarget> targets;
  private final List<SviSmile> smiles;

  private ArbitrageRemoval(List<SliceTarget> targets, List<SviSmile> start) {
    this.targets = targets;
    smiles = new ArrayList<>(start);
  }

  /** Returns the first smiles that pass the check for arbitrage, if any do. */
  public static Optional<List<SviSmile>> fit(
      List<SliceTarget> targets, List<SviSmile> start, Predicate<List<SviSmile>> isSound) {
    ArbitrageRemoval removal = new ArbitrageRemoval(targets, start);
    int count = targets.size();
    double penalty = FIRST_PENALTY / Math.sqrt(count);
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      for (int i = 0; i < count; i++) {
        removal.refit(sweep % 2 == 0 ? i : count - 1 - i, penalty);
      }
      if (sweep >= FEWEST_SWEEPS) {
        List<SviSmile> lifted = removal.lifted();
        if (isSound.test(lifted)) {
          return Optional.of(lifted);
        }
      }
      penalty *= HARDENING;
    }
    return Optional.empty();
  }

  /** Returns the weighted sum of squared errors of a smile for each target. */
  public static double sumOfSquares(List<SliceTarget> targets, List<SviSmile> smiles) {
    return IntStream.range(0, targets.size())
        .mapToDouble(i -> targets.get(i).sumOfSquares(new SviSlice(smiles.get(i))))
        .sum();
  }

  /** Raises each smile by what the penalty has left of its crossing the one before. */
  private List<SviSmile> lifted() {
    List<SviSmile> lifted = new ArrayList<>(List.of(smiles.get(0)));
    for (int i = 1; i < smiles.size(); i++) {
      SviSmile earlier = lifted.get(i - 1);
      SviSmile smile = smiles.get(i);
      double lift = Arrays.stream(nodes(i - 1, i, 20 * NODES, 1.1))
          .map(k -> (1 + 1e-4) * earlier.totalVariance(k) - smile.totalVariance(k))
          .reduce(0, Math::max);
      lifted.add(new SviSmile(smile.a() + lift, smile.b(), smile.rho(), smile.m(), smile.sigma()));
    }
    return lifted;
  }

  private void refit(int index, double penalty) {
    SliceTarget target = targets.get(index);
    List<Neighbour> neighbours = IntStream.of(index - 1, index + 1)
        .filter(other -> other >= 0 && other < targets.size())
        .mapToObj(other -> new Neighbour(index, other))
        .toList();
    double[] nodes = nodes(index, index, NODES, 2);
    int size = target.size()
        + 1
        + nodes.length
        + neighbours.stream().mapToInt(neighbour -> 2 * neighbour.points.length).sum();
    SviSmile improved = new SviSearch(target)
        .improve(
            smiles.get(index),
            smile -> {
              double[] residuals = new double[size];
              target.errors(smile, residuals, 0);
              int next = target.size();
              double width = smile.svi().sigma() / Math.sqrt(target.level);
              residuals[next++] = penalty * Math.max(0, LEAST_SIGMA - width);
              for (double node : nodes) {
                residuals[next++] = penalty * densityShortfall(smile.at(node));
              }
              for (Neighbour neighbour : neighbours) {
                next = neighbour.penalise(smile, penalty, residuals, next);
              }
              return residuals;
            },
            ITERATIONS);
    smiles.set(index, improved);
  }

  /** Returns nodes that span a multiple of both smiles' checked range, and lie on their bends. */
  private double[] nodes(int one, int other, int count, double multiple) {
    Smile first = new SviSlice(smiles.get(one));
    Smile second = new SviSlice(smiles.get(other));
    MoneynessAxis axis = MoneynessAxis.between(
        multiple * Math.min(first.reach(-1), second.reach(-1)),
        multiple * Math.max(first.reach(1), second.reach(1)),
        3 * Math.sqrt(targets.get(Math.max(one, other)).level),
        count);
    return Arrays.stream(new double[][] {axis.all(), first.bends(), second.bends()})
        .flatMapToDouble(DoubleStream::of)
        .distinct()
        .toArray();
  }

  private static double densityShortfall(VariancePoint point) {
    return Math.max(0, LEAST_DENSITY_RATIO - point.densityRatio());
  }

  /** The smile before or after the one that is being refitted. */
  private final class Neighbour {
    final VariancePoint[] points;

    /** The time from the refitted smile to this one, which is negative if this one is earlier. */
    private final double gap;

    private final double usualGrowth;

    /** Close maturities would otherwise hold each other so tightly that neither could move. */
    private final double softening;

    Neighbour(int index, int other) {
      Smile smile = new SviSlice(smiles.get(other));
      points = Arrays.stream(nodes(index, other, NODES, 2))
          .mapToObj(smile::at)
          .toArray(VariancePoint[]::new);
      gap = targets.get(other).maturity - targets.get(index).maturity;
      SliceTarget later = targets.get(Math.max(index, other));
      usualGrowth = later.level / later.maturity;
      softening = Math.min(1, 3 * Math.abs(gap) / later.maturity);
    }

    /** Writes the penalties of the smile midway between the two, and returns the next index. */
    int penalise(Smile smile, double penalty, double[] residuals, int from) {
      int next = from;
      for (VariancePoint point : points) {
        VariancePoint midway = smile.at(point.logMoneyness()).towards(point, 0.5, gap);
        residuals[next++] = penalty * densityShortfall(midway);
        residuals[next++] =
            penalty * softening * Math.max(0, LEAST_GROWTH - midway.growth() / usualGrowth);
      }
      return next;
    }
  }
}
