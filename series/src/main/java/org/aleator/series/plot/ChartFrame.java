package org.aleator.series.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.series.plot.AxisScale.Tick;

/**
 * Puts axes round a drawing. They are text beside the SVG, so the drawing stretches to the page's
 * width while the text keeps its size.
 */
final class ChartFrame {
  // Pixels, as the style sheet gives them in the narrowest panel and a wide font.
  private static final double NARROWEST = 205;
  private static final double OVERHANG = 18;
  private static final double CHARACTER = 7.5;
  private static final double GAP = 7;

  /** The share of the height that a label needs. */
  private static final double LINE = 0.1;

  private ChartFrame() {}

  /** Frames marks on a faint grid. */
  static String gridded(AxisScale x, AxisScale y, String marks) {
    StringBuilder grid = new StringBuilder("<path class=\"grid\" d=\"");
    for (Tick tick : across(x.ticks())) {
      grid.append("M" + Math.round(AxisScale.UNITS * tick.share()) + " 0v" + AxisScale.UNITS);
    }
    for (Tick tick : up(y.ticks())) {
      grid.append("M0 " + Math.round(AxisScale.UNITS * (1 - tick.share())) + "h" + AxisScale.UNITS);
    }
    return plain(x.label(), x.ticks(), y.label(), y.ticks(), grid + "\"/>" + marks);
  }

  static String plain(
      String xLabel, List<Tick> xTicks, String yLabel, List<Tick> yTicks, String marks) {
    List<Tick> up = up(yTicks);
    // The first label is hidden, and gives the axis its width.
    String widest =
        up.stream().map(Tick::text).max(Comparator.comparingInt(String::length)).orElse("");
    return "<div class=\"chart\">" + PlotText.element("i", yLabel)
        + "<div class=\"up\">" + PlotText.element("span", widest)
        + up.stream().map(tick -> label("bottom", tick, "")).collect(Collectors.joining())
        + "</div><svg role=\"img\" aria-label=\"" + PlotText.escape(yLabel + " by " + xLabel)
        + "\" viewBox=\"0 0 " + AxisScale.UNITS + " " + AxisScale.UNITS
        + "\" preserveAspectRatio=\"none\">" + marks + "</svg>" + bottom(xLabel, xTicks) + "</div>";
  }

  static String bottom(String label, List<Tick> ticks) {
    return "<div class=\"across\">"
        + across(ticks).stream()
            .map(tick -> label("left", tick, endsAtItsPlace(tick) ? " class=\"end\"" : ""))
            .collect(Collectors.joining())
        + "</div>" + PlotText.element("i", label);
  }

  private static String label(String side, Tick tick, String attributes) {
    return String.format(
        Locale.ROOT,
        "<span%s style=\"%s:%.1f%%\">%s</span>",
        attributes,
        side,
        100 * tick.share(),
        tick.text());
  }

  private static List<Tick> up(List<Tick> ticks) {
    return spaced(ticks, (lower, upper) -> upper.share() - lower.share() >= LINE);
  }

  private static List<Tick> across(List<Tick> ticks) {
    return spaced(ticks, (left, right) -> start(left) + width(left) + GAP <= start(right));
  }

  /** Keeps every tick, or every second, or every third: the most whose labels stay apart. */
  private static List<Tick> spaced(List<Tick> ticks, BiPredicate<Tick, Tick> apart) {
    for (int stride = 1; ; stride++) {
      List<Tick> kept = every(stride, ticks);
      if (IntStream.range(1, kept.size()).allMatch(i -> apart.test(kept.get(i - 1), kept.get(i)))) {
        return kept;
      }
    }
  }

  /** Counts from the tick at 0, if there is one. */
  private static List<Tick> every(int stride, List<Tick> ticks) {
    int zero = Math.max(0, ticks.stream().map(Tick::text).toList().indexOf("0"));
    return IntStream.range(0, ticks.size())
        .filter(i -> (i - zero) % stride == 0)
        .mapToObj(ticks::get)
        .toList();
  }

  private static double width(Tick tick) {
    return CHARACTER * tick.text().length();
  }

  private static double start(Tick tick) {
    return NARROWEST * tick.share() - width(tick) / (endsAtItsPlace(tick) ? 1 : 2);
  }

  /** Tells whether a centred label would cross the panel's border. */
  private static boolean endsAtItsPlace(Tick tick) {
    return width(tick) / 2 > NARROWEST * (1 - tick.share()) + OVERHANG;
  }
}
