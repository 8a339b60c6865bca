package org.aleator.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObservedColumnsTest {
  private static final String NEWEST_FIRST = """
      date,gold,note,silver
      2024-01-05,5.5,a,50
      2024-01-04,2.5,b,20
      2024-01-03,7.5,c,70
      2024-01-02,1.5,d,10
      2024-01-01,4.5,e,40
      """;

  private static ObservedColumns read(String text, SeriesOptions options, String... names)
      throws IOException {
    return ObservedColumns.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), List.of(names), options);
  }

  @Test
  void everySeriesIsReadOldestFirstAndWhatIsLeftOutIsNamed() throws IOException {
    ObservedColumns table = read(NEWEST_FIRST, DEFAULT);
    assertThat(table.names()).containsExactly("gold", "silver");
    assertThat(table.values())
        .isDeepEqualTo(new double[][] {{4.5, 1.5, 7.5, 2.5, 5.5}, {40, 10, 70, 20, 50}});
    assertThat(table.warnings()).anyMatch(note -> note.startsWith("column 'note' was left out"));
  }

  @Test
  void namedColumnsComeInTheOrderAskedAndOnlyOnce() throws IOException {
    assertThat(read(NEWEST_FIRST, DEFAULT, "silver", "2").names())
        .containsExactly("silver", "gold");
    assertThatThrownBy(() -> read(NEWEST_FIRST, DEFAULT, "gold", "2"))
        .hasMessageContaining("'gold' is named twice");
  }

  @Test
  void gapIsRefusedOrTakesItsRowFromEveryColumn() throws IOException {
    String gappy = NEWEST_FIRST.replace("2.5", "NA").replace(",10", ",");
    assertThatThrownBy(() -> read(gappy, DEFAULT))
        .hasMessageStartingWith("the value in column 'gold' is missing on line 3");
    ObservedColumns table = read(gappy, DEFAULT.withMissingSkipped());
    assertThat(table.values()).isDeepEqualTo(new double[][] {{4.5, 7.5, 5.5}, {40, 70, 50}});
    assertThat(table.warnings()).anyMatch(note -> note.contains("'silver' is missing on line 5"));
  }

  @Test
  void oneColumnSettlesTheDecimalMarkOfAnother() throws IOException {
    ObservedColumns table = read("a;b\n1,5;1.200\n0,25;1.100\n2,5;1.400\n1,75;1.300\n", DEFAULT);
    assertThat(table.values()[1]).containsExactly(1200, 1100, 1400, 1300);
  }

  @Test
  void valueWithNoLogarithmIsNamedByColumnAndLine() {
    assertThatThrownBy(() -> read(NEWEST_FIRST.replace("70", "-70"), DEFAULT).returns())
        .hasMessageStartingWith(
            "in column 'silver', a log return needs values above zero, but line 4");
  }
}
