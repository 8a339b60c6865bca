package org.aleator.pricing.montecarlo;

import org.aleator.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * The discounted payoff of a holder who exercises once that pays more than the fitted value of
 * waiting (Longstaff and Schwartz 2001, Valuing American options by simulation).
 */
final class ExerciseRule implements Payoff.Amount {
  private static final long serialVersionUID = 1;

  /** What exercise pays. */
  private final Payoff.Exercise exercise;

  /** The value of waiting on each date but the last, or null if no training path could gain. */
  private final @Nullable StateRegression[] waiting;

  /** How many components the process has. The variable after them is the value of exercise. */
  private final int components;

  private ExerciseRule(Payoff.Exercise exercise, int dates, int components) {
    this.exercise = exercise;
    this.components = components;
    waiting = new StateRegression[dates - 1];
  }

  static ExerciseRule learn(Training training, Payoff.Exercise exercise) {
    int dates = training.plan().grid().dates();
    int components = training.components();
    int paths = training.paths();
    Require.memory(
        "learning when to exercise from " + paths + " training paths of " + dates + " dates",
        (components + 1.0) * paths * (4.0 * dates + 8));
    float[][][] states = new float[dates][components + 1][paths];
    training.forEach((path, index) -> {
      for (int date = 0; date < dates; date++) {
        for (int component = 0; component < components; component++) {
          states[date][component][index] = (float) path.value(component, date);
        }
        states[date][components][index] = (float) path.exercise(exercise, date);
        Require.finite("the value of exercise on a path", states[date][components][index]);
      }
    });
    ExerciseRule rule = new ExerciseRule(exercise, dates, components);
    double[] flows = new double[paths];
    for (int path = 0; path < paths; path++) {
      flows[path] = Math.max(0, states[dates - 1][components][path]);
    }
    double[][] variables = new double[components + 1][paths];
    for (int date = dates - 2; date >= 0; date--) {
      PathMaker.checkInterrupt();
      rule.waiting[date] = stepBack(states[date], flows, variables);
    }
    return rule;
  }

  /** Fits the later flows on the paths where exercise gains, and replaces those that it beats. */
  private static @Nullable StateRegression stepBack(
      float[][] state, double[] flows, double[][] variables) {
    float[] gains = state[state.length - 1];
    double[] targets = new double[flows.length];
    int rows = 0;
    for (int path = 0; path < flows.length; path++) {
      if (gains[path] > 0) {
        for (int i = 0; i < state.length; i++) {
          variables[i][rows] = state[i][path];
        }
        targets[rows++] = flows[path];
      }
    }
    if (rows == 0) {
      return null;
    }
    StateRegression fit = new StateRegression(variables, targets, rows);
    for (int path = 0; path < flows.length; path++) {
      int row = path;
      if (gains[path] > 0 && gains[path] > fit.at(i -> state[i][row])) {
        flows[path] = gains[path];
      }
    }
    return fit;
  }

  @Override
  public double of(Fixings path) {
    for (int date = 0; date < waiting.length; date++) {
      StateRegression fit = waiting[date];
      double gain = path.exercise(exercise, date);
      int now = date;
      if (gain > 0
          && fit != null
          && gain > fit.at(i -> i < components ? path.value(i, now) : gain)) {
        return gain;
      }
    }
    return Math.max(0, path.exercise(exercise, waiting.length));
  }
}
