package org.aleator.series;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.aleator.series.output.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordTableTest {
  private static RecordTable read(byte[] file) throws IOException {
    return RecordTable.read(
        new ByteArrayInputStream(file), SeriesOptions.DEFAULT, Set.of("strike", "rate")::contains);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,strike,rate\n#1,1234.5,-0.007\n",
        "id;strike;rate\r\n#1;1.234,5;-0,007\r\n",
        "id\tstrike\trate\n#1\t1,234.50\t-0.7%",
        "id  strike  rate\n#1  1234.5  -7e-3\n",
        "Book,2026\nrate,0.01\n\nid,strike,rate,\n# checked\n#1,\"1234,5\",\"-0,007\",\n,,,\nEnd of book\n",
      })
  void savedFormsGiveTheSameRecord(String text) throws IOException {
    for (byte[] file : List.of(text.getBytes(UTF_8), text.getBytes(UTF_16))) {
      RecordTable table = read(file);
      assertThat(table.columns()).containsExactly("id", "strike", "rate");
      assertThat(table.size()).isEqualTo(1);
      assertThat(table.text(0, 0)).isEqualTo("#1");
      assertThat(table.number(0, 0)).isEmpty();
      assertThat(table.number(0, 1)).hasValue(1234.5);
      assertThat(table.number(0, 2)).hasValue(-0.007);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "strike,rate|100,0.1|100,0,1 > line 3 has 3 cells, but the header has 2",
        "strike,rate|100,0.1|100 > line 3 has 1 cell, but the header has 2",
        "strike;rate|1.234;0 > on line 2 could be a decimal mark or group thousands",
        "100,0.1|110,0.1 > give the table a header",
        "strike,rate > no rows below its header",
        "| > the file is empty",
      })
  void doubtfulTableIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('|', '\n').getBytes(UTF_8)))
        .isInstanceOf(SeriesFormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ";0,25;0,5;1,5\n90;0,21;0,22;0,3",
        "strike;0,25;0,5;1,5\n90;0,21;0,22;0,3",
        "K\t0,25\t0,5\t1,5\n90\t0,21\t0,22\t0,3",
        "K 0,25 0,5 1,5\n90 0,21 0,22 0,3",
        "K; 0,25; 0,5; 1,5\n90; 0,21; 0,22; 0,3",
        "K, 0.25, 0.5, 1.5\n90, 0.21, 0.22, 0.3",
        "K,\"0,25\",\"0,5\",\"1,5\"\n90,\"0,21\",\"0,22\",\"0,3\"",
      })
  void gridIsNotSplitAtItsDecimalCommas(String text) throws IOException {
    RecordTable grid = RecordTable.readRecordsOrGrid(
        new ByteArrayInputStream(text.getBytes(UTF_8)), SeriesOptions.DEFAULT, "strike"::equals);
    assertThat(grid.columns().stream().skip(1).map(name -> grid.number(name).orElseThrow()))
        .containsExactly(0.25, 0.5, 1.5);
    assertThat(grid.number(0, 2)).hasValue(0.22);
  }

  @Test
  void rowOfTotalsIsDoubted() throws IOException {
    assertThat(read("id,strike\nA,1\nB,2\nTotal,3\n".getBytes(UTF_8)).warnings())
        .singleElement()
        .asString()
        .startsWith("line 4 starts with 'Total'");
  }

  @Test
  void textStaysTextInALineOfCsv() {
    assertThat(TableWriter.csvLine(List.of("-0.5", "-1E-3", "-1+2", "=A1", "a,\"b\"", "")))
        .isEqualTo("-0.5,-1E-3,'-1+2,'=A1,\"a,\"\"b\"\"\",");
  }
}
