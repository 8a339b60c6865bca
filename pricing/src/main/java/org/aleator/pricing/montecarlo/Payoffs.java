package org.aleator.pricing.montecarlo;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Autocallable;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CliquetNote;
import org.aleator.pricing.contracts.CliquetOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.contracts.ForwardStartOption;
import org.aleator.pricing.contracts.RainbowOption;
import org.aleator.pricing.contracts.SpreadOption;
import org.aleator.pricing.contracts.Supershare;
import org.aleator.pricing.contracts.VarianceSwap;
import org.aleator.pricing.contracts.VolatilitySwap;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The payoffs of the library's contracts, for a {@link MonteCarlo} engine.
 *
 * <pre>{@code
 * MonteCarloResult price = engine.price(Payoffs.of(EuropeanOption.call(100, 1)));
 * }</pre>
 *
 * <p>A contract on one asset takes the process's main component. One on several takes the leading
 * components whose names start with "price", as those of {@link CorrelatedPrices} do.
 *
 * @since 0.2.0
 */
public final class Payoffs {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** One unit of the asset on the last date, less its known value. */
  private static final Amount ASSET =
      path -> path.surprise(0, path.count() - 1) * path.discount(path.count() - 1);

  private Payoffs() {}

  /** Returns a European option's payoff. */
  public static Payoff of(EuropeanOption option) {
    return likeEuropean(option.right(), at(option.maturity(), path -> option.payoff(path.last())));
  }

  /** Returns a digital option's payoff. */
  public static Payoff of(DigitalOption option) {
    Payoff payoff = at(option.maturity(), path -> option.payoff(path.last()))
        .with(Trait.JUMPS)
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
    return option.kind() == DigitalOption.Kind.CASH
        ? payoff.with(Trait.BOUNDED)
        : likeEuropean(option.right(), payoff);
  }

  /** Returns a supershare's payoff. */
  public static Payoff of(Supershare share) {
    return at(share.maturity(), path -> share.payoff(path.last())).with(Trait.JUMPS, Trait.BOUNDED);
  }

  /** Returns a barrier option's payoff, weighted by the chance that the barrier was touched. */
  public static Payoff of(BarrierOption option) {
    boolean in = option.kind().isIn();
    double lower = option.kind().isUp() ? -NONE : option.barrier();
    double upper = option.kind().isUp() ? option.barrier() : NONE;
    boolean paidAtTouch = !in && option.rebate() > 0;
    Payoff payoff = Payoff.ofPresentValue(new double[] {option.maturity()}, path -> {
          double plain = option.payoff(path.last());
          double untouched = plain == 0 && option.rebate() == 0 ? 0 : path.survival(lower, upper);
          double atEnd =
              in ? plain * (1 - untouched) + option.rebate() * untouched : plain * untouched;
          return atEnd * path.discount(0)
              + (paidAtTouch ? option.rebate() * path.between().touchValue(lower, upper) : 0);
        })
        .with(Trait.WATCHED, Trait.BRIDGED)
        .withKinks(option.barrier())
        .withIf(paidAtTouch, Trait.EXTREMES)
        .withIf(
            option.right() == Right.PUT || option.kind() == BarrierOption.Kind.UP_OUT,
            Trait.BOUNDED)
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
    return option.kind() == BarrierOption.Kind.UP_IN
        ? likeEuropean(option.right(), payoff)
        : payoff;
  }

  /** Returns a double barrier option's payoff, weighted by the chance that one was touched. */
  public static Payoff of(DoubleBarrierOption option) {
    boolean in = option.kind() == DoubleBarrierOption.Kind.IN;
    Payoff payoff = at(option.maturity(), path -> {
          double plain = option.payoff(path.last());
          double untouched = plain == 0 ? 0 : path.survival(option.lower(), option.upper());
          return plain * (in ? 1 - untouched : untouched);
        })
        .with(Trait.WATCHED, Trait.BRIDGED)
        .withKinks(option.lower(), option.upper())
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
    return in ? likeEuropean(option.right(), payoff) : payoff.with(Trait.BOUNDED);
  }

  /** Returns a fixed-strike lookback's payoff. */
  public static Payoff of(FixedLookbackOption option) {
    boolean call = option.right() == Right.CALL;
    return at(option.maturity(), path -> {
          double best = call ? path.maximum() : path.minimum();
          return option.payoff(best, best);
        })
        .with(Trait.WATCHED, Trait.BRIDGED, Trait.EXTREMES)
        .withKinks(option.extreme())
        .withIf(!call, Trait.BOUNDED)
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
  }

  /** Returns a floating-strike lookback's payoff. */
  public static Payoff of(FloatingLookbackOption option) {
    boolean call = option.right() == Right.CALL;
    Payoff payoff = at(option.maturity(), path -> {
          double best = call ? path.minimum() : path.maximum();
          return option.payoff(best, best, path.last());
        })
        .with(Trait.WATCHED, Trait.BRIDGED, Trait.EXTREMES)
        .withKinks(option.extreme())
        .withBuiltIn(Controls.european(option.extreme(), option.maturity()));
    return call ? payoff.withParity(ASSET) : payoff;
  }

  /** Returns an Asian option's payoff. */
  public static Payoff of(AsianOption option) {
    boolean geometric = option.average() == Average.GEOMETRIC;
    boolean put = option.right() == Right.PUT;
    if (option.isContinuous()) {
      return at(option.maturity(), path -> option.payoff(path.between().average(geometric)))
          .with(Trait.WATCHED)
          .withIf(put, Trait.BOUNDED)
          .withBuiltIn(Controls.european(option.strike(), option.maturity()));
    }
    int count = option.fixings().size();
    double[] dates = DoubleStream.concat(
            DoubleStream.of(array(option.fixings())), DoubleStream.of(option.maturity()))
        .distinct()
        .toArray();
    if (geometric) {
      return Payoff.paidAtEnd(dates, path -> option.payoff(Controls.geometricMean(path, count)))
          .withIf(put, Trait.BOUNDED);
    }
    Payoff payoff = Payoff.paidAtEnd(dates, path -> {
          double sum = 0;
          for (int date = 0; date < count; date++) {
            sum += path.value(date);
          }
          return option.payoff(sum / count);
        })
        .withBuiltIn(Controls.asian(option.right(), option.strike(), option.fixings()));
    Amount average = Controls.average(count);
    return put
        ? payoff.with(Trait.BOUNDED)
        : payoff.withParity(path -> average.of(path) * path.discount(path.count() - 1));
  }

  /** Returns a Bermudan option's payoff, as {@link Payoff#exercisable} describes. */
  public static Payoff of(BermudanOption option) {
    return Payoff.exercisable(
            array(option.exercises()), (path, date) -> option.payoff(path.value(date)))
        .withIf(option.right() == Right.PUT, Trait.BOUNDED)
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
  }

  /** Returns the payoff of exercise today or on 50 dates a year, but from 100 to 400 in all. */
  public static Payoff of(AmericanOption option) {
    int dates = (int) Math.max(100, Math.min(400, Math.ceil(50 * option.maturity())));
    return Payoff.exercisable(
            evenDates(option.maturity(), dates), (path, date) -> option.payoff(path.value(date)))
        .withIf(option.right() == Right.PUT, Trait.BOUNDED)
        .withBuiltIn(Controls.european(option.strike(), option.maturity()));
  }

  /**
   * Returns a chooser's payoff. Unless prices are lognormal, the choice is learnt by regression.
   */
  public static Payoff of(ChooserOption option) {
    return OptionsOnOptions.chooser(option);
  }

  /**
   * Returns a compound option's payoff. Unless prices are lognormal, exercise is learnt likewise.
   */
  public static Payoff of(CompoundOption option) {
    return OptionsOnOptions.compound(option);
  }

  /** Returns a forward-start option's payoff. */
  public static Payoff of(ForwardStartOption option) {
    double[] dates =
        DoubleStream.of(option.resetTime(), option.maturity()).distinct().toArray();
    return Payoff.paidAtEnd(dates, path -> option.payoff(path.value(0), path.last()));
  }

  /** Returns a cliquet option's payoff. */
  public static Payoff of(CliquetOption option) {
    return Payoff.ofPresentValue(array(option.dates()), path -> {
      double sum = 0;
      for (int date = 1; date < path.count(); date++) {
        sum += option.payoff(path.value(date - 1), path.value(date)) * path.discount(date);
      }
      return sum;
    });
  }

  /** Returns a cliquet note's payoff. */
  public static Payoff of(CliquetNote note) {
    return Payoff.paidAtEnd(array(note.dates()), path -> note.payoff(path.values()))
        .withIf(Math.min(note.localCap(), note.globalCap()) < NONE, Trait.BOUNDED);
  }

  /** Returns an autocallable note's payoff. */
  public static Payoff of(Autocallable note) {
    return Payoff.ofPresentValue(array(note.observations()), path -> {
          double[] payments = note.payments(path.values());
          double sum = 0;
          for (int date = 0; date < payments.length; date++) {
            sum += payments[date] * path.discount(date);
          }
          return sum;
        })
        .with(Trait.JUMPS, Trait.BOUNDED);
  }

  /** Returns a spread option's payoff, for a process of two assets. */
  public static Payoff of(SpreadOption option) {
    return onAssets(
        option.maturity(), 2, 2, path -> option.payoff(path.value(0, 0), path.value(1, 0)));
  }

  /** Returns a rainbow option's payoff, on all of a process's two or more assets. */
  public static Payoff of(RainbowOption option) {
    return onAssets(
        option.maturity(),
        2,
        Long.MAX_VALUE,
        path -> option.payoff(path.lastPrices(path.batch.assets)));
  }

  /** Returns a basket option's payoff, for a process with an asset for each weight. */
  public static Payoff of(BasketOption option) {
    int assets = option.weights().size();
    return onAssets(
            option.maturity(), assets, assets, path -> option.payoff(path.lastPrices(assets)))
        .withBuiltIn(Controls.basket(option));
  }

  /**
   * Returns a variance swap's payoff. With a strike of 0, its value is the discounted fair strike.
   */
  public static Payoff of(VarianceSwap swap) {
    return onVariance(
        swap.maturity(), swap.returns(), variance -> path -> swap.payoff(variance.of(path)));
  }

  /** Returns a volatility swap's payoff. */
  public static Payoff of(VolatilitySwap swap) {
    return onVariance(
        swap.maturity(), swap.returns(), variance -> path -> swap.payoff(variance.of(path)));
  }

  private static Payoff onVariance(double maturity, int returns, UnaryOperator<Amount> payoff) {
    if (returns == 0) {
      return at(maturity, payoff.apply(path -> path.between().quadraticVariation() / maturity))
          .with(Trait.WATCHED, Trait.BRIDGED, Trait.BOUNDED);
    }
    return Payoff.paidAtEnd(evenDates(maturity, returns), payoff.apply(path -> {
          double sum = 0;
          for (int date = 1; date <= returns; date++) {
            double change = StrictMath.log(path.value(date) / path.value(date - 1));
            sum += change * change;
          }
          return sum / maturity;
        }))
        .with(Trait.BOUNDED);
  }

  private static Payoff onAssets(double maturity, long fewest, long most, Amount amount) {
    return Payoff.learnt(new double[] {maturity}, training -> {
      int assets = training.underlying().assets();
      if (assets < fewest || assets > most) {
        throw new IllegalArgumentException("this contract is on " + fewest
            + (most > fewest ? " or more" : "") + " assets, but the process has " + assets
            + "; use CorrelatedPrices with a market of that size");
      }
      return path -> amount.of(path) * path.discount(0);
    });
  }

  /** Marks a payoff as bounded if it is a put's, or else as the asset plus something bounded. */
  private static Payoff likeEuropean(Right right, Payoff payoff) {
    return right == Right.PUT ? payoff.with(Trait.BOUNDED) : payoff.withParity(ASSET);
  }

  private static Payoff at(double maturity, Amount amount) {
    return Payoff.paidAtEnd(new double[] {maturity}, amount);
  }

  private static double[] evenDates(double maturity, int periods) {
    return IntStream.rangeClosed(0, periods)
        .mapToDouble(i -> i == periods ? maturity : maturity * i / periods)
        .toArray();
  }

  private static double[] array(List<Double> dates) {
    return dates.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
