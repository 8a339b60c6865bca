package org.aleator.conformance.crush;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.aleator.conformance.crush.checks.SampleSize;
import org.aleator.conformance.crush.checks.WordReader;
import org.aleator.generators.Generators;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class SmallCrushTest {
  /**
   * TestU01 1.2.3's ten tests, called in SmallCrush's order on one stream with these values of n.
   * The other parameters are SmallCrush's, but d is 2^21 for the birthdays, 2^13 for the collisions
   * and 5,000 for the maxima.
   */
  @Test
  void smallerSamplesGiveTestU01sPValues() throws IOException {
    int[] counts = {50_000, 200_000, 200_000, 4000, 5000, 100_000, 2000, 500, 20_000, 10_000};
    double[] expected = {
      0.02988371993,
      0.4098575648,
      0.4999186268,
      0.4125409912,
      0.6039753334,
      0.8707684965,
      0.5498805566,
      0.6116887374,
      0.8222347602,
      0.7120614198,
      0.6878360707,
      0.7874611339,
      0.4201422033,
      0.7572981367,
      0.7457632658
    };
    WordReader words = new WordReader(TestStreams.source(Generators.of("SplitMix64", 7)));
    List<Double> found = new ArrayList<>();
    int next = 0;
    for (SmallCrushMember test : SmallCrushMember.values()) {
      test.at(new SampleSize(counts[next++], false))
          .read(words)
          .forEach(work -> found.add(work.get().pValue()));
    }
    assertThat(found.stream().mapToDouble(p -> p).toArray())
        .containsExactly(expected, within(1e-6));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvFileSource(resources = "smallcrush.csv")
  void theFifteenPValuesAreTestU01s(ArgumentsAccessor line) throws IOException {
    CrushReport report = new CrushRun(
            CrushPlan.of(Crush.FULL_BYTES, LITTLE_ENDIAN),
            TestStreams.source(TestStreams.words(line.getString(0), line.getLong(1))),
            share -> {})
        .report();
    double worst = 0;
    for (int i = 0; i < 15; i++) {
      CrushStatistic statistic = report.statistics().get(i);
      double expected = line.getDouble(2 + i);
      assertThat(statistic.pValue()).as(statistic.name()).isCloseTo(expected, within(1e-6));
      worst = Math.max(worst, Math.abs(statistic.pValue() - expected));
    }
    System.out.println(line.getString(0) + ": the largest difference is " + worst);
    assertThat(report.passed()).isEqualTo(line.getString(0).equals("splitmix"));
  }
}
