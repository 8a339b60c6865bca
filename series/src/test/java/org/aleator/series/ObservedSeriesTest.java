package org.aleator.series;

import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObservedSeriesTest {
  @Test
  void fileIsReadAndAFolderIsNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("levels.csv"), lines(Sheets::point));
    assertThat(ObservedSeries.read(file).values()).containsExactly(VALUES);
    assertThatIOException()
        .isThrownBy(() -> ObservedSeries.read(folder))
        .withMessageContaining("is a folder");
  }

  @Test
  void callerCannotChangeTheValuesOrTheDefaultOptions() {
    ObservedSeries series = read("5\n7\n6\n", DEFAULT.withSkippedLines(1));
    series.values()[0] = 0;
    assertThat(series.values()).containsExactly(7, 6);
    assertThat(read("5\n7\n6\n", DEFAULT).size()).isEqualTo(3);
  }

  @Test
  void adviceIsInJavaUnlessTheCallerSpellsIt() {
    String text = "5\n7\nstart\n6\n8\n4\n";
    assertThatThrownBy(() -> read(text))
        .hasMessageEndingWith("pass SeriesOptions.withSkippedLines(3)");
    SeriesOptions spelt = DEFAULT.withSpelling((option, value) -> option + "=" + value);
    assertThatThrownBy(() -> read(text, spelt.withMissingSkipped()))
        .hasMessageEndingWith("pass SKIPPED_LINES=3");
  }

  @Test
  void valueThatIsNotPositiveIsNamedByItsLine() {
    assertThatThrownBy(() -> read("t,x\n3,5\n2,7\n1,0\n0,6\n").requirePositive("a logarithm"))
        .hasMessageStartingWith("a logarithm needs values above zero, but line 4 has 0.0");
  }
}
