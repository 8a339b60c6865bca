package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Arbitrage.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.pricing.surfaces.Arbitrage.Kind;
import org.aleator.pricing.surfaces.shapes.MoneynessAxis;
import org.aleator.pricing.surfaces.shapes.Smile;
import org.aleator.pricing.surfaces.shapes.VariancePoint;

/** Looks for arbitrage in one smile of a surface, and in all of them up to a horizon. */
final class SurfaceArbitrage {
  private static final int NODES = 401;
  private static final int TIMES_IN_A_PERIOD = 8;

  /** Lee (2004, "The moment formula for implied volatility at extreme strikes"). */
  private static final double STEEPEST_WING = 2;

  private static final double ROUNDING = 1e-12;

  private final VolatilitySurface surface;
  private final double maturity;
  private final Smile smile;
  private final List<VariancePoint> points;

  private SurfaceArbitrage(VolatilitySurface surface, double maturity) {
    this.surface = surface;
    this.maturity = maturity;
    smile = surface.shape().at(maturity);
    surface.point(smile, maturity, 0);
    double[] nodes = MoneynessAxis.across(smile, NODES).all();
    DoubleStream bends =
        Arrays.stream(smile.bends()).filter(k -> k > nodes[0] && k < nodes[NODES - 1]);
    points = DoubleStream.concat(Arrays.stream(nodes), bends)
        .sorted()
        .distinct()
        .mapToObj(smile::at)
        .toList();
  }

  /** Returns the points, with the bottom of each dip between them in place of the nearest. */
  private List<VariancePoint> withDips(ToDoubleFunction<VariancePoint> soundness) {
    double[] values = points.stream().mapToDouble(soundness).toArray();
    List<VariancePoint> refined = new ArrayList<>(points);
    for (int i = 1; i + 1 < values.length; i++) {
      double lower = Math.min(values[i - 1], values[i + 1]);
      double higher = Math.max(values[i - 1], values[i + 1]);
      // A dip that is shallow for its height cannot reach 0.
      if (values[i] >= 0 && values[i] < lower && values[i] < 100 * (higher - values[i])) {
        double from = points.get(i - 1).logMoneyness();
        double to = points.get(i + 1).logMoneyness();
        refined.set(
            i,
            smile.at(IntervalSearch.minimise(
                k -> soundness.applyAsDouble(smile.at(k)),
                from,
                points.get(i).logMoneyness(),
                to,
                1e-4 * (to - from))));
      }
    }
    return refined;
  }

  /** Each period reports a kind once, at the latest time that shows it. */
  static List<Arbitrage> find(VolatilitySurface surface, double horizon) {
    List<Double> ends = new ArrayList<>(surface.shape().maturities());
    ends.removeIf(maturity -> maturity >= horizon);
    ends.add(horizon);
    List<Arbitrage> found = new ArrayList<>();
    double start = 0;
    List<Arbitrage> butterflies = List.of();
    for (double end : ends) {
      boolean spreadFromStart = !butterflies.isEmpty();
      SurfaceArbitrage last = new SurfaceArbitrage(surface, end);
      butterflies = last.butterflies();
      List<Arbitrage> inner = List.of();
      List<Arbitrage> calendars = last.calendars(start);
      for (int i = TIMES_IN_A_PERIOD - 1; i > 0; i--) {
        SurfaceArbitrage earlier =
            new SurfaceArbitrage(surface, start + (end - start) * i / TIMES_IN_A_PERIOD);
        if (inner.isEmpty() && butterflies.isEmpty() && !spreadFromStart) {
          inner = earlier.butterflies();
        }
        calendars = calendars.isEmpty() ? earlier.calendars(start) : calendars;
      }
      List.of(inner, butterflies, calendars, last.wings()).forEach(found::addAll);
      start = end;
    }
    found.sort(Comparator.comparingDouble(Arbitrage::maturity));
    return List.copyOf(found);
  }

  /** Tells whether the total variance falls by more than its rounding. */
  static boolean falls(VariancePoint point, double maturity) {
    return !(point.growth() * maturity >= -ROUNDING * point.variance());
  }

  static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("the surface has arbitrage, and so no local volatility: "
        + reason + "; fit one without it by SurfaceFit.arbitrageFreeSvi or SurfaceFit.ssvi");
  }

  private List<Arbitrage> butterflies() {
    return runs(
        Kind.BUTTERFLY,
        "butterfly arbitrage at maturity " + rounded(maturity) + ": the density is negative",
        point -> !(point.variance() > 0 && point.densityRatio() >= 0),
        VariancePoint::densityRatio);
  }

  private List<Arbitrage> calendars(double start) {
    return runs(
        Kind.CALENDAR,
        "calendar arbitrage between maturities " + rounded(start) + " and " + rounded(maturity)
            + ": the total variance falls",
        point -> falls(point, maturity),
        VariancePoint::growth);
  }

  private List<Arbitrage> wings() {
    List<Arbitrage> found = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      double slope = smile.wingSlope(side);
      if (slope > STEEPEST_WING + ROUNDING) {
        found.add(finding(
            Kind.WING,
            points.get(side < 0 ? 0 : points.size() - 1),
            "wing arbitrage at maturity " + rounded(maturity) + ": at "
                + (side < 0 ? "low" : "high")
                + " strikes the total variance has a slope of " + rounded(slope)
                + " in ln(strike), and may have at most 2"));
      }
    }
    return found;
  }

  /** Returns a finding for each run of neighbouring points at fault. */
  private List<Arbitrage> runs(
      Kind kind,
      String what,
      Predicate<VariancePoint> atFault,
      ToDoubleFunction<VariancePoint> soundness) {
    List<Arbitrage> found = new ArrayList<>();
    List<VariancePoint> refined = withDips(soundness);
    int from = 0;
    for (int to = 0; to <= refined.size(); to++) {
      if (to < refined.size() && atFault.test(refined.get(to))) {
        continue;
      }
      if (to > from) {
        VariancePoint worst = refined.subList(from, to).stream()
            .min(Comparator.comparingDouble(soundness))
            .orElseThrow();
        found.add(finding(kind, worst, what + strikes(refined, from, to - 1)));
      }
      from = to + 1;
    }
    return found;
  }

  private String strikes(List<VariancePoint> refined, int first, int last) {
    String low = rounded(strike(refined.get(first)));
    String high = rounded(strike(refined.get(last)));
    if (first == 0) {
      return last == refined.size() - 1 ? " at every strike" : " at strikes up to " + high;
    } else if (last == refined.size() - 1) {
      return " at strikes from " + low + " up";
    }
    return first == last ? " near strike " + low : " at strikes from " + low + " to " + high;
  }

  private Arbitrage finding(Kind kind, VariancePoint point, String description) {
    return new Arbitrage(kind, maturity, strike(point), List.of(), description);
  }

  private double strike(VariancePoint point) {
    return surface.strike(maturity, point.logMoneyness());
  }
}
