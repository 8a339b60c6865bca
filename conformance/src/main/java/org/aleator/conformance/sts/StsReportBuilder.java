package org.aleator.conformance.sts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aleator.conformance.sts.checks.CheckOutcome;
import org.jspecify.annotations.Nullable;

/** Adds streams' results to the rows of a report. */
final class StsReportBuilder implements Consumer<StreamResult> {
  private final int length;
  private final Map<StsCheck, List<Row>> rows = new EnumMap<>(StsCheck.class);
  private final Map<StsCheck, String> obstacles = new EnumMap<>(StsCheck.class);
  private long streams;

  StsReportBuilder(Sts suite, int length) {
    this.length = length;
    for (StsCheck test : StsCheck.values()) {
      rows.put(
          test,
          StreamExaminer.labels(suite, test).stream()
              .map(label -> new Row(test, label))
              .toList());
    }
  }

  @Override
  public void accept(StreamResult stream) {
    streams++;
    rows.forEach((test, ofTest) -> {
      CheckOutcome outcome = stream.outcome(test);
      if (outcome.pValues().isEmpty()) {
        obstacles.computeIfAbsent(test, absent -> outcome.obstacle().get());
      }
      for (int i = 0; i < outcome.pValues().size(); i++) {
        ofTest.get(i).add(outcome.pValues().get(i));
      }
    });
  }

  StsReport report(@Nullable String repetition) {
    return new StsReport(
        streams,
        length,
        rows.values().stream().flatMap(List::stream).toList(),
        obstacles,
        repetition);
  }
}
