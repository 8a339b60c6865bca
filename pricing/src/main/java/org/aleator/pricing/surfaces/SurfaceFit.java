package org.aleator.pricing.surfaces;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.fitting.ArbitrageRemoval;
import org.aleator.pricing.surfaces.fitting.Fitted;
import org.aleator.pricing.surfaces.fitting.SliceTarget;
import org.aleator.pricing.surfaces.fitting.SsviSearch;
import org.aleator.pricing.surfaces.fitting.SviSearch;
import org.aleator.pricing.surfaces.shapes.SlicedShape;
import org.aleator.pricing.surfaces.shapes.SsviShape;
import org.aleator.pricing.surfaces.shapes.SurfaceShape;
import org.aleator.pricing.volatility.SviSmile;

/**
 * A smooth surface fitted to quotes, and how well it fits.
 *
 * <pre>{@code
 * SurfaceFit<Ssvi> fit = SurfaceFit.ssvi(quotes);
 * double volatility = fit.surface().volatility(0.75, 95);
 * System.out.println(fit.parameters() + " misses by " + fit.rmse());
 * }</pre>
 *
 * <p>Each fit minimises the weighted sum of squared errors in volatility, and needs no start. It
 * takes up to 200 maturities.
 *
 * @param <P> the parameters' type: an {@link Ssvi}, or an SVI smile for each maturity
 * @param parameters what was fitted. A maturity whose quotes all have weight 0 has none
 * @param surface the surface that they make, with the quotes' forwards and discount factors
 * @param errors the surface's volatility less each quote's, in the order of the quotes
 * @param converged false if a search ran out of iterations, in which case a warning says which
 * @param warnings reasons to doubt the fit, and any arbitrage in it
 * @since 0.2.0
 */
public record SurfaceFit<P>(
    P parameters,
    VolatilitySurface surface,
    List<Double> errors,
    boolean converged,
    List<String> warnings)
    implements Serializable {
  private static final int MOST_MATURITIES = 200;

  /** Copies the lists. */
  public SurfaceFit {
    Objects.requireNonNull(parameters, "parameters");
    Objects.requireNonNull(surface, "surface");
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
  }

  /**
   * Returns the root of the mean squared error of all the quotes, unweighted. 0.01 is one point.
   */
  public double rmse() {
    return Math.sqrt(errors.stream().mapToDouble(e -> e * e).average().orElse(0));
  }

  /**
   * Fits SSVI to the whole surface. It keeps to Gatheral and Jacquier's conditions, so it is free
   * of arbitrage up to the last maturity.
   */
  public static SurfaceFit<Ssvi> ssvi(QuoteSet quotes) {
    List<SliceTarget> targets = targets(quotes);
    Fitted<Ssvi> fitted = SsviSearch.fit(targets);
    Ssvi ssvi = fitted.parameters();
    List<String> warnings = new ArrayList<>();
    if (!fitted.converged()) {
      warnings.add("the search for SSVI's parameters ran out of iterations");
    }
    if (targets.size() == 1 || targets.stream().mapToLong(t -> t.strikes() - 1).sum() < 3) {
      warnings.add("there are too few quotes to determine SSVI's rho, eta and gamma; give at"
          + " least two maturities with three strikes each");
    }
    if (ssvi.eta() > 0.999 * SsviSearch.largestEta(ssvi.rho(), ssvi.gamma(), ssvi.thetas())) {
      warnings.add("eta ended on the limit that rules out butterfly arbitrage; SVI may fit better");
    }
    for (int i = 1; i < targets.size(); i++) {
      if (ssvi.thetas().get(i) < ssvi.thetas().get(i - 1) * (1 + 1e-6)) {
        warnings.add("the total variance was kept from falling between maturities "
            + Arbitrage.rounded(targets.get(i - 1).maturity()) + " and "
            + Arbitrage.rounded(targets.get(i).maturity()) + "; check the quotes for arbitrage");
      }
    }
    return of(ssvi, SsviShape.of(ssvi), quotes, fitted.converged(), warnings);
  }

  /**
   * Fits raw SVI to each maturity by itself. That is the closest fit, but it often has arbitrage,
   * above all beyond the quoted strikes. The warnings say where.
   */
  public static SurfaceFit<SortedMap<Double, SviSmile>> svi(QuoteSet quotes) {
    List<SliceTarget> targets = targets(quotes);
    return separately(quotes, targets, ssviSmiles(targets));
  }

  /**
   * Fits raw SVI to each maturity so that {@link Arbitrage#in(VolatilitySurface, double)} finds
   * nothing up to the last one, as local volatility needs. If the fit of {@link #svi} has no
   * arbitrage, this is that fit.
   *
   * @throws IllegalArgumentException if no such smiles are found
   */
  public static SurfaceFit<SortedMap<Double, SviSmile>> arbitrageFreeSvi(QuoteSet quotes) {
    List<SliceTarget> targets = targets(quotes);
    List<SviSmile> ssvi = ssviSmiles(targets);
    SurfaceFit<SortedMap<Double, SviSmile>> separate = separately(quotes, targets, ssvi);
    Predicate<List<SviSmile>> isSound = smiles ->
        arbitrage(VolatilitySurface.of(shape(targets, smiles), quotes)).isEmpty();
    List<SviSmile> closest = List.copyOf(separate.parameters.values());
    if (isSound.test(closest)) {
      return separate;
    }
    List<SviSmile> best = Stream.concat(
            Stream.of(ssvi, closest)
                .flatMap(start -> ArbitrageRemoval.fit(targets, start, isSound).stream()),
            Stream.of(ssvi).filter(isSound))
        .min(Comparator.comparingDouble(smiles -> ArbitrageRemoval.sumOfSquares(targets, smiles)))
        .orElseThrow(() -> new IllegalArgumentException(
            "no SVI smiles without arbitrage were found for these quotes; use SurfaceFit.ssvi"));
    List<String> warnings = best.equals(ssvi)
        ? List.of(
            "no SVI smiles without arbitrage were found that fit better than SSVI's, so these are SSVI's")
        : List.of();
    return ofSmiles(quotes, targets, best, true, warnings);
  }

  private static SurfaceFit<SortedMap<Double, SviSmile>> separately(
      QuoteSet quotes, List<SliceTarget> targets, List<SviSmile> starts) {
    List<SviSmile> smiles = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      Fitted<SviSmile> fitted = new SviSearch(targets.get(i)).fit(starts.get(i));
      smiles.add(fitted.parameters());
      if (!fitted.converged()) {
        warnings.add("the search for the smile at maturity "
            + Arbitrage.rounded(targets.get(i).maturity()) + " ran out of iterations");
      }
    }
    return ofSmiles(quotes, targets, smiles, warnings.isEmpty(), warnings);
  }

  private static SurfaceFit<SortedMap<Double, SviSmile>> ofSmiles(
      QuoteSet quotes,
      List<SliceTarget> targets,
      List<SviSmile> smiles,
      boolean converged,
      List<String> warnings) {
    SortedMap<Double, SviSmile> byMaturity = new TreeMap<>();
    IntStream.range(0, smiles.size())
        .forEach(i -> byMaturity.put(targets.get(i).maturity(), smiles.get(i)));
    Stream<String> sparse = targets.stream()
        .filter(target -> target.strikes() < SviSearch.PARAMETERS)
        .map(target -> "maturity " + Arbitrage.rounded(target.maturity())
            + " has fewer strikes than SVI's five parameters, so other smiles fit it as well");
    return of(
        Collections.unmodifiableSortedMap(byMaturity),
        shape(targets, smiles),
        quotes,
        converged,
        Stream.concat(warnings.stream(), sparse).toList());
  }

  private static <P> SurfaceFit<P> of(
      P parameters, SurfaceShape shape, QuoteSet quotes, boolean converged, List<String> warnings) {
    VolatilitySurface surface = VolatilitySurface.of(shape, quotes);
    List<Double> errors = quotes.quotes().stream()
        .map(quote -> surface.volatility(quote.maturity(), quote.strike()) - quote.volatility())
        .toList();
    Stream<String> arbitrage =
        arbitrage(surface).stream().map(found -> "the fit has " + found.description());
    return new SurfaceFit<>(
        parameters,
        surface,
        errors,
        converged,
        Stream.concat(warnings.stream(), arbitrage).toList());
  }

  private static List<Arbitrage> arbitrage(VolatilitySurface surface) {
    return Arbitrage.in(surface, Collections.max(surface.shape().maturities()));
  }

  private static List<SliceTarget> targets(QuoteSet quotes) {
    List<SliceTarget> targets = SliceTarget.of(quotes);
    Require.count("the number of maturities", targets.size(), 1, MOST_MATURITIES);
    return targets;
  }

  private static List<SviSmile> ssviSmiles(List<SliceTarget> targets) {
    Ssvi ssvi = SsviSearch.fit(targets).parameters();
    return ssvi.thetas().stream().map(ssvi::smile).toList();
  }

  private static SlicedShape shape(List<SliceTarget> targets, List<SviSmile> smiles) {
    return SlicedShape.ofSvi(targets.stream().map(SliceTarget::maturity).toList(), smiles);
  }
}
