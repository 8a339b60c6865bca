package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * What a contract pays on each path, for a {@link MonteCarlo} engine. {@link Payoffs} has those of
 * the library's contracts, and this class makes your own.
 *
 * <pre>{@code
 * Payoff bestQuarter = Payoff.paidAtEnd(
 *     new double[] {0.25, 0.5}, path -> Math.max(0, Math.max(path.value(0), path.value(1)) - 100));
 * }</pre>
 *
 * <p>Dates are years from today. They must increase, and the first may be 0. They are only where
 * the payoff looks: the engine chooses the steps between them. A function is called from several
 * threads, and must depend on its arguments alone.
 *
 * @since 0.2.0
 */
public final class Payoff {
  /** A sum of money that depends on a path. */
  @FunctionalInterface
  public interface Amount extends Serializable {
    /** Returns the sum, which must be finite. */
    double of(Fixings path);
  }

  /** What exercising a right pays. */
  @FunctionalInterface
  public interface Exercise extends Serializable {
    /** Returns the sum paid on this date, not discounted. It may read no later date. */
    double of(Fixings path, int date);
  }

  /** What the engine may rely on, or has to provide. */
  enum Trait {
    /** It looks between its dates. */
    WATCHED,
    /** What it sees there has no bias on any grid, if the log price is a Brownian motion. */
    BRIDGED,
    /** It may ask for the highest or lowest value, or for when a barrier was touched. */
    EXTREMES,
    /** It is not continuous in the path. */
    JUMPS,
    /** It is bounded as the price rises, or grows only with its logarithm. */
    BOUNDED,
    /** Its holder decides when to exercise. */
    EXERCISABLE
  }

  final double[] dates;
  final Set<Trait> traits;

  /** Gives the discounted payoff, once any decisions of its holder are learnt. */
  final Function<Training, Amount> presentValue;

  /** The user's controls, each less its mean. */
  final List<Amount> controls;

  /** Gives the built-in controls that a model allows, each less its mean. */
  final Function<Underlying, List<Amount>> builtInControls;

  /** The part that grows with the price, less its mean. Without it the payoff is bounded. */
  final @Nullable Amount parity;

  /** The barriers and past extremes, at which the price has a kink in the spot. */
  final List<Double> kinks;

  private Payoff(
      double[] dates,
      Set<Trait> traits,
      Function<Training, Amount> presentValue,
      List<Amount> controls,
      Function<Underlying, List<Amount>> builtInControls,
      @Nullable Amount parity,
      List<Double> kinks) {
    this.dates = dates;
    this.traits = traits;
    this.presentValue = presentValue;
    this.controls = controls;
    this.builtInControls = builtInControls;
    this.parity = parity;
    this.kinks = kinks;
  }

  /** Returns the payoff of one sum, paid on the last date. The engine discounts it. */
  public static Payoff paidAtEnd(double[] dates, Amount amount) {
    Objects.requireNonNull(amount, "amount");
    return ofPresentValue(dates, path -> amount.of(path) * path.discount(path.count() - 1));
  }

  /** Returns the payoff of sums on several dates, each multiplied by {@link Fixings#discount}. */
  public static Payoff ofPresentValue(double[] dates, Amount presentValue) {
    Objects.requireNonNull(presentValue, "presentValue");
    return learnt(dates, training -> presentValue);
  }

  /**
   * Returns the right to take a sum on at most one of the dates. When to do so is learnt by
   * Longstaff and Schwartz's regression on the process's components and that sum, and the rule is
   * then priced on fresh paths. No rule beats the best one, so the price is a lower bound.
   */
  public static Payoff exercisable(double[] dates, Exercise exercise) {
    Objects.requireNonNull(exercise, "exercise");
    return learnt(dates, training -> ExerciseRule.learn(training, exercise))
        .with(Trait.JUMPS, Trait.EXERCISABLE);
  }

  static Payoff learnt(double[] dates, Function<Training, Amount> presentValue) {
    double[] copy = dates.clone();
    Require.count("the number of dates", copy.length, 1, Long.MAX_VALUE);
    for (int i = 0; i < copy.length; i++) {
      Require.nonNegative("each date", copy[i]);
      if (i > 0 && copy[i] <= copy[i - 1]) {
        throw new IllegalArgumentException("dates must be in increasing order, but "
            + Require.plain(copy[i]) + " follows " + Require.plain(copy[i - 1]));
      }
    }
    return new Payoff(
        copy,
        EnumSet.noneOf(Trait.class),
        presentValue,
        List.of(),
        model -> List.of(),
        null,
        List.of());
  }

  /** Returns this payoff with leave to look between its dates, as barriers and lookbacks do. */
  public Payoff watchedContinuously() {
    return with(Trait.WATCHED, Trait.EXTREMES);
  }

  /**
   * Returns this payoff with one more control variate, of at most 16: a function that moves with
   * it, and whose mean is known. An error in that mean goes into the price, with a warning if the
   * paths show it.
   */
  public Payoff withControl(Amount control, double mean) {
    Objects.requireNonNull(control, "control");
    Require.finite("the control's mean", mean);
    Require.count("the number of controls", controls.size() + 1L, 1, 16);
    List<Amount> more = new ArrayList<>(controls);
    more.add(path -> control.of(path) - mean);
    return new Payoff(dates, traits, presentValue, more, builtInControls, parity, kinks);
  }

  Payoff with(Trait... added) {
    Set<Trait> all = EnumSet.copyOf(traits);
    all.addAll(List.of(added));
    return new Payoff(dates, all, presentValue, controls, builtInControls, parity, kinks);
  }

  Payoff withIf(boolean holds, Trait trait) {
    return holds ? with(trait) : this;
  }

  Payoff withBuiltIn(Function<Underlying, List<Amount>> more) {
    return new Payoff(
        dates,
        traits,
        presentValue,
        controls,
        model -> Stream.concat(builtInControls.apply(model).stream(), more.apply(model).stream())
            .toList(),
        parity,
        kinks);
  }

  Payoff withParity(Amount growth) {
    return new Payoff(dates, traits, presentValue, controls, builtInControls, growth, kinks);
  }

  Payoff withKinks(Double... levels) {
    return new Payoff(
        dates, traits, presentValue, controls, builtInControls, parity, List.of(levels));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  double horizon() {
    return dates[dates.length - 1];
  }
}
