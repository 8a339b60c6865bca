package org.aleator.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Turns one class's scores into lines of a Markdown table. */
final class Table {
  static final String HEADER =
      "| Work | Aleator | Fastest peer | Its time | Ratio | Target |\n|---|--:|---|--:|--:|---|";

  private static final String OURS = "aleator";

  private Table() {}

  static List<String> lines(String work, double target, List<Score> scores) {
    List<String> lines = new ArrayList<>();
    rows(scores)
        .forEach((parameters, row) ->
            lines.add(line(parameters.isEmpty() ? work : work + ", " + parameters, target, row)));
    return lines;
  }

  /** Returns our method, and each that is the fastest peer in some row. */
  static Set<String> leaders(String work, List<Score> scores) {
    Set<String> methods = new TreeSet<>(Set.of(OURS));
    rows(scores).values().forEach(row -> methods.add(fastest(work, row, false).method()));
    return methods;
  }

  private static Map<String, List<Score>> rows(List<Score> scores) {
    return scores.stream()
        .collect(Collectors.groupingBy(Score::parameters, LinkedHashMap::new, Collectors.toList()));
  }

  private static String line(String work, double target, List<Score> row) {
    Score ours = fastest(work, row, true);
    Score peer = fastest(work, row, false);
    double ratio = peer.median() / ours.median();
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.2fx | %s |",
        work,
        time(ours),
        peer.method(),
        time(peer),
        ratio,
        target == 0 ? "" : target + "x, " + (ratio >= target ? "met" : "**missed**"));
  }

  private static Score fastest(String work, List<Score> row, boolean ours) {
    return row.stream()
        .filter(score -> score.method().equals(OURS) == ours)
        .collect(Collectors.toMap(Score::method, score -> score, Score::pooledWith))
        .values()
        .stream()
        .min(Comparator.comparingDouble(Score::median))
        .orElseThrow(
            () -> new IllegalStateException(work + " needs a method " + OURS + " and a peer"));
  }

  private static String time(Score score) {
    return time(score.median()) + " ±" + Math.round(100 * score.spread()) + "%";
  }

  private static String time(double nanoseconds) {
    double value = nanoseconds;
    for (String unit : List.of("ns", "us", "ms")) {
      if (value < 999.5) {
        return String.format(Locale.ROOT, "%.3g %s", value, unit);
      }
      value /= 1000;
    }
    return String.format(Locale.ROOT, "%.3g s", value);
  }
}
