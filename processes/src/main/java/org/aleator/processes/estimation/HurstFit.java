package org.aleator.processes.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.hurst.ScalingEstimators;
import org.aleator.processes.estimation.hurst.SlopeEstimators;
import org.aleator.processes.estimation.hurst.SlopeEstimators.HurstSlope;
import org.aleator.processes.estimation.hurst.TrendCheck;
import org.aleator.processes.estimation.hurst.WhittleLikelihood;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The Hurst exponent of a series.
 *
 * <pre>{@code
 * HurstFit fit = HurstFit.of(riverLevels, SeriesKind.NOISE);
 * double hurst = fit.hurst();
 * double error = fit.uncertainty().orElseThrow().standardError();
 * }</pre>
 *
 * @param hurst the estimate; a method other than Whittle's can give one outside (0, 1)
 * @param uncertainty the estimate with its standard error and interval, if the method gives them
 * @param warnings reasons to distrust it, each a sentence
 */
public record HurstFit(double hurst, Optional<Parameter> uncertainty, List<String> warnings)
    implements ProcessFit<StochasticProcess> {
  /** Enough values to tell noise from a path. */
  private static final int GLANCE = 4096;

  private static final double EDGE = 0.02;

  /** Past this, removing the mean takes enough from the variance to bias the variogram. */
  private static final double VARIOGRAM_LIMIT = 0.7;

  /** Copies the warnings. */
  public HurstFit {
    warnings = List.copyOf(warnings);
  }

  /** Estimates by Whittle's method, from at least 32 values. */
  public static HurstFit of(double[] values, SeriesKind kind) {
    return of(values, kind, HurstMethod.WHITTLE);
  }

  /**
   * Estimates by the given method.
   *
   * @throws IllegalArgumentException if the series is constant, holds a value that is not finite,
   *     or is shorter than 32 values (100 for DFA, the rescaled range, GPH and wavelets)
   */
  public static HurstFit of(double[] values, SeriesKind kind, HurstMethod method) {
    Objects.requireNonNull(kind, "kind");
    SeriesChecks.check(
        values,
        switch (method) {
          case DFA, RESCALED_RANGE, GPH, WAVELET -> 100;
          case WHITTLE, HIGUCHI, VARIATIONS, VARIOGRAM -> 32;
        });
    double[] noise = kind.noise(values);
    HurstFit fit = switch (method) {
      case WHITTLE -> whittle(noise);
      case DFA -> bare(ScalingEstimators.detrendedFluctuation(SeriesArithmetic.sums(noise)));
      case RESCALED_RANGE -> bare(ScalingEstimators.rescaledRange(noise));
      case HIGUCHI -> bare(ScalingEstimators.higuchi(SeriesArithmetic.sums(noise)));
      case VARIATIONS -> bare(ScalingEstimators.variations(SeriesArithmetic.sums(noise)));
      case GPH -> sloped(SlopeEstimators.logPeriodogram(noise), List.of());
      case WAVELET -> sloped(SlopeEstimators.wavelet(noise), misfit(noise));
      case VARIOGRAM -> variogram(noise);
    };
    List<String> warnings = new ArrayList<>();
    if (kind == SeriesKind.PATH) {
      warnings.addAll(LevelCheck.warnings(values));
    }
    warnings.addAll(
        TrendCheck.ofNoise(noise, kind == SeriesKind.NOISE ? "the series" : "the steps"));
    boolean leansToTheOther = kind == SeriesKind.NOISE ? fit.hurst > 0.65 : fit.hurst < 0.35;
    if (fit.hurst < EDGE || fit.hurst > 1 - EDGE) {
      warnings.add("the estimate lies at the edge of its range, (0, 1), so noise and path may have"
          + " been confused: the series was read as " + describe(kind));
    } else if (leansToTheOther && fitsBetterAsTheOtherKind(values, kind)) {
      warnings.add("noise and path may have been confused: the series was read as " + describe(kind)
          + ", but fits clearly better as the other");
    }
    warnings.addAll(fit.warnings);
    return new HurstFit(fit.hurst, fit.uncertainty, warnings);
  }

  /** Returns {@code hurst} alone. Its error and interval are NaN if the method gives none. */
  @Override
  public Map<String, Parameter> parameters() {
    return Map.of(
        "hurst", uncertainty.orElse(new Parameter(hurst, Double.NaN, Double.NaN, Double.NaN)));
  }

  /**
   * Returns {@code start} plus standard fractional Brownian motion with this exponent. <b>Its
   * volatility is 1</b>, since the exponent says nothing of a series' size; for that use
   * {@link #process(double[], SeriesKind)}.
   *
   * @throws IllegalArgumentException if the estimate lies outside (0, 1)
   */
  @Override
  public StochasticProcess process(double start) {
    return new FractionalOrnsteinUhlenbeck(start, 0, 0, 1, hurst);
  }

  /**
   * Returns the process with this exponent whose steps of length 1 vary as much as the series':
   * fractional Gaussian noise about 0, or for a path fractional Brownian motion from 0. The series'
   * level and trend are left out.
   *
   * @throws IllegalArgumentException if the estimate lies outside (0, 1), or the series is one that
   *     {@link #of} refuses
   */
  public StochasticProcess process(double[] values, SeriesKind kind) {
    ProcessChecks.hurst(hurst);
    SeriesChecks.check(values, 32);
    double[] noise = kind.noise(values);
    // Removing the mean of n values removes n^(2H - 2) of their variance.
    double kept = 1 - Math.pow(noise.length, 2 * hurst - 2);
    double volatility = Math.sqrt(SeriesArithmetic.dot(noise, noise) / noise.length / kept);
    return kind == SeriesKind.NOISE
        ? new FractionalGaussianNoise(hurst, volatility)
        : new FractionalBrownianMotion(hurst, volatility);
  }

  private static HurstFit whittle(double[] noise) {
    WhittleLikelihood whittle = WhittleLikelihood.ofNoise(noise);
    double hurst = whittle.bestHurst();
    List<String> misfit = whittle.misfit(hurst);
    WhittleLikelihood.HurstError error = whittle.error(hurst);
    Parameter centred = Parameter.hurst(hurst - error.bias(), error.standardError());
    Parameter estimate =
        new Parameter(hurst, centred.standardError(), centred.lower(), centred.upper());
    return new HurstFit(hurst, Optional.of(estimate), misfit);
  }

  private static HurstFit variogram(double[] noise) {
    HurstSlope slope = SlopeEstimators.variogram(noise);
    List<String> warnings = new ArrayList<>(misfit(noise));
    if (slope.hurst() > VARIOGRAM_LIMIT) {
      warnings.add("above " + VARIOGRAM_LIMIT
          + " the variogram's estimate tends to be too low, by 0.035 at 0.9 for 1,600"
          + " values; use Whittle's method or wavelets");
    }
    return sloped(slope, warnings);
  }

  /** For the methods whose standard errors assume fractional Gaussian noise. */
  private static List<String> misfit(double[] noise) {
    WhittleLikelihood whittle = WhittleLikelihood.ofNoise(noise);
    return whittle.misfit(whittle.bestHurst());
  }

  private static HurstFit sloped(HurstSlope slope, List<String> warnings) {
    if (!Double.isFinite(slope.hurst())) {
      throw SeriesChecks.noiseless();
    }
    Parameter estimate = Parameter.symmetric(slope.hurst(), slope.standardError());
    return new HurstFit(slope.hurst(), Optional.of(estimate), warnings);
  }

  private static HurstFit bare(double hurst) {
    if (!Double.isFinite(hurst)) {
      throw SeriesChecks.noiseless();
    }
    return new HurstFit(hurst, Optional.empty(), List.of());
  }

  private static String describe(SeriesKind kind) {
    return kind == SeriesKind.NOISE ? "noise" : "a path";
  }

  /** A rough path read as noise gives about 0.9, which no look at the edge would catch. */
  private static boolean fitsBetterAsTheOtherKind(double[] values, SeriesKind kind) {
    double[] start = Arrays.copyOf(values, Math.min(values.length, GLANCE));
    double asNoise = leastVariance(SeriesKind.NOISE.noise(start));
    double asPath = leastVariance(SeriesKind.PATH.noise(start));
    double pathAdvantage = start.length * Math.log(asNoise / asPath);
    // Each reading drops a different observation, which is worth about ln n in deviance.
    return (kind == SeriesKind.NOISE ? pathAdvantage : -pathAdvantage) > 6 + Math.log(start.length);
  }

  /** Returns the error variance of the best fGn's one-step prediction. */
  private static double leastVariance(double[] noise) {
    WhittleLikelihood whittle = WhittleLikelihood.ofNoise(noise);
    return whittle.predictionVariance(whittle.bestHurst());
  }
}
