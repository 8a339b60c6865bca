package org.aleator.series.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.aleator.series.ObservedSeries;
import org.aleator.series.SeriesOptions;
import org.junit.jupiter.api.Test;

class TableWriterTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void csvReadsBackToTheLastBit() throws IOException {
    double[] values = new Random(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .toArray();
    TableWriter table = TableWriter.csv(out, List.of("time", "H\u00f6he, in m"));
    for (int i = 0; i < values.length; i++) {
      table.row(0.25 * i, values[i]);
    }
    table.finish();
    ObservedSeries read =
        ObservedSeries.read(new ByteArrayInputStream(out.toByteArray()), SeriesOptions.DEFAULT);
    assertThat(read.values()).containsExactly(values);
    assertThat(read.column()).isEqualTo("H\u00f6he, in m");
    assertThat(read.step()).hasValue(0.25);
  }

  @Test
  void headingsStayText() throws IOException {
    TableWriter.csv(out, List.of("=1+1", "a \"b\"", "c\nd")).finish();
    assertThat(out.toString(UTF_8)).isEqualTo("'=1+1,\"a \"\"b\"\"\",\"c\nd\"\n");
  }

  /** The layout is that of numpy.lib.format, and the numbers are IEEE 754's 1 and -2. */
  @Test
  void npyHasItsHeaderAndLittleEndianDoubles() throws IOException {
    TableWriter table = TableWriter.npy(out, 1, 2);
    table.row(1, -2);
    table.finish();
    byte[] bytes = out.toByteArray();
    assertThat(bytes).startsWith(0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0);
    assertThat(new String(bytes, 10, 118, US_ASCII))
        .startsWith("{'descr': '<f8', 'fortran_order': False, 'shape': (1, 2), }")
        .endsWith(" \n");
    assertThat(HexFormat.of().formatHex(bytes, 128, bytes.length))
        .isEqualTo("000000000000f03f" + "00000000000000c0");
  }

  /** The bytes are those of NumPy 2.4.6's {@code np.array([0.1, -2], '<f4').tobytes()}. */
  @Test
  void floatNpyHoldsLittleEndianFloats() throws IOException {
    TableWriter table = TableWriter.floatNpy(out, 1, 2);
    table.row(0.1, -2);
    table.finish();
    byte[] bytes = out.toByteArray();
    assertThat(new String(bytes, 10, 118, US_ASCII))
        .startsWith("{'descr': '<f4', 'fortran_order': False, 'shape': (1, 2), }");
    assertThat(HexFormat.of().formatHex(bytes, 128, bytes.length)).isEqualTo("cdcccc3d000000c0");
  }

  @Test
  void floatCsvRoundsAllButItsFirstColumns() throws IOException {
    TableWriter table = TableWriter.floatCsv(out, List.of("time", "level"), 1);
    table.row(1 / 3.0, 1 / 3.0);
    table.row(1e100, Double.NaN);
    table.finish();
    assertThat(out.toString(UTF_8))
        .isEqualTo("time,level\n0.3333333333333333,0.33333334\n1.0E100,NaN\n");
  }

  @Test
  void valueTooLargeForAFloatIsRefused() throws IOException {
    for (TableWriter table :
        List.of(TableWriter.floatCsv(out, List.of("a", "b"), 0), TableWriter.floatNpy(out, 1, 2))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> table.row(1, -3.5e38))
          .withMessageContaining("-3.5E38 in column 1 is beyond a float's range");
    }
  }

  @Test
  void tableOfAnotherShapeThanDeclaredIsRefused() throws IOException {
    TableWriter csv = TableWriter.csv(out, List.of("a", "b"));
    assertThatIllegalArgumentException().isThrownBy(() -> csv.row(1));
    TableWriter npy = TableWriter.npy(out, 1, 2);
    assertThatIllegalArgumentException().isThrownBy(() -> npy.row(1));
    assertThatIllegalStateException().isThrownBy(npy::finish);
    npy.row(1, 2);
    assertThatIllegalStateException().isThrownBy(() -> npy.row(3, 4));
  }
}
