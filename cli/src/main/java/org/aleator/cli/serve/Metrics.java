package org.aleator.cli.serve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.aleator.cli.serve.Supply.Source;

/** Counts requests, and writes the counts in Prometheus' text format. */
final class Metrics {
  static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  /** The route is one of ours or "other", so clients cannot make the table grow. */
  private record Answer(String route, int status) {}

  private final Map<Answer, LongAdder> answers = new ConcurrentHashMap<>();
  private final LongAdder bytes = new LongAdder();

  void answered(String route, int status) {
    answers
        .computeIfAbsent(new Answer(route, status), answer -> new LongAdder())
        .increment();
  }

  void served(int count) {
    bytes.add(count);
  }

  String render(int openStreams, List<Source> sources) {
    Map<String, Number> requests = new TreeMap<>();
    answers.forEach((answer, count) ->
        requests.put("{route=\"" + answer.route() + "\",code=\"" + answer.status() + "\"}", count));
    return family("requests_total", "Requests answered.", requests)
        + family("served_bytes_total", "Random bytes handed out.", Map.of("", bytes))
        + family("open_streams", "Streams now open.", Map.of("", openStreams))
        + family("source_up", "1 while the source works.", each(sources, s -> s.up() ? 1 : 0))
        + family("source_reseeds_total", "Successful reads.", each(sources, Source::reseeds))
        + family("source_failures_total", "Failed reads.", each(sources, Source::failures))
        + family(
            "source_last_reseed_timestamp_seconds",
            "Unix time of the last successful read, or 0.",
            each(sources, Source::lastReseedSeconds));
  }

  private static Map<String, Number> each(List<Source> sources, Function<Source, Number> value) {
    Map<String, Number> samples = new TreeMap<>();
    sources.forEach(s -> samples.put("{source=\"" + s.name() + "\"}", value.apply(s)));
    return samples;
  }

  private static String family(String suffix, String help, Map<String, Number> samples) {
    String name = "aleator_" + suffix;
    StringBuilder text = new StringBuilder("# HELP " + name + " " + help + "\n");
    text.append("# TYPE " + name + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
    samples.forEach((labels, value) ->
        text.append(name + labels + " " + new BigDecimal(value + "").toPlainString() + "\n"));
    return text.toString();
  }
}
