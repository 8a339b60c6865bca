package org.aleator.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binary files. openpyxl and NumPy wrote the resources, which all hold {@link #SAVED}. */
class ContainersTest {
  private static final double[] SAVED =
      IntStream.range(0, 20).mapToDouble(i -> i * i % 17 + 0.125).toArray();

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ContainersTest.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(file)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return file.toByteArray();
  }

  /** Returns the workbook with the XML of its prices changed. */
  private static byte[] book(UnaryOperator<byte[]> change) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(resource("book.xlsx")));
        ZipOutputStream out = new ZipOutputStream(file)) {
      for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        byte[] content = in.readAllBytes();
        out.write(part.getName().endsWith("sheet2.xml") ? change.apply(content) : content);
      }
    }
    return file.toByteArray();
  }

  @Test
  void workbookGivesItsFirstSheetOfNumbersOldestFirst() throws IOException {
    ObservedSeries series = read(resource("book.xlsx"), DEFAULT);
    assertThat(series.values()).containsExactly(SAVED);
    assertThat(series.column()).isEqualTo("Close, USD");
    assertThat(series.warnings().toString()).contains("'Doubled'", "backwards", "weekends");
    for (String sheet : List.of("doubled", "3")) {
      assertThat(read(resource("book.xlsx"), DEFAULT.withSheet(sheet)).values())
          .containsExactly(Arrays.stream(SAVED).map(value -> 2 * value).toArray());
    }
    assertThatThrownBy(() -> read(resource("book.xlsx"), DEFAULT.withSheet("4")))
        .hasMessageContaining("no sheet");
  }

  @Test
  void arraysAreReadInEitherLayoutAndByteOrder() throws IOException {
    assertThat(read(resource("vector-f4.npy"), DEFAULT).values()).containsExactly(SAVED);
    assertThat(read(resource("fortran-big-endian.npy"), DEFAULT).values()).containsExactly(SAVED);
  }

  @Test
  void everyGzipMemberIsReadAndACutFileIsRefused() throws IOException {
    String text = lines(Sheets::point);
    byte[] file = gzip(text.substring(0, 100), text.substring(100));
    assertThat(read(file, DEFAULT).values()).containsExactly(VALUES);
    assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length - 20), DEFAULT))
        .hasMessageContaining("cut short");
  }

  @Test
  void checksumCoversTheWholeFileEvenForSomeRows() {
    // printf '5\n7\n6\n' | sha256sum
    assertThat(read("5\n7\n6\n", DEFAULT.withRows(1, 2)).sha256())
        .isEqualTo("79ebb024748d8033ceaa29798f9310aa96cb4a31a3d3bc8a160839d9ce2ef54a");
  }

  @ParameterizedTest
  @CsvSource({"0, BZh91AY&SY, bzip2", "257, ustar, tar", "0, SQLite format 3, SQLite"})
  void otherContainersAreRefusedByName(int offset, String magic, String name) {
    assertThatThrownBy(() -> read(("1".repeat(offset) + magic).getBytes(ISO_8859_1), DEFAULT))
        .hasMessageContaining(name);
  }

  @Test
  @Tag("slow")
  void unpackedSizeIsLimited() throws IOException {
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] megabyte = "5\n7\n6\n9\n".repeat(1 << 17).getBytes(UTF_8);
    try (ZipOutputStream zip = new ZipOutputStream(book);
        OutputStream gzip = new GZIPOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      for (int i = 0; i <= 1024; i++) {
        zip.write(megabyte);
        gzip.write(megabyte);
      }
    }
    for (ByteArrayOutputStream file : List.of(book, packed)) {
      assertThatThrownBy(() -> read(file.toByteArray(), DEFAULT.withRows(1, 9)))
          .hasMessageContaining("limit of 1 GiB");
    }
  }

  @Test
  void damagedContainerGivesASeriesOrARefusal() throws IOException {
    Fuzz fuzz = Fuzz.refusedWith(SeriesFormatException.class).tries(400);
    fuzz.bytes(
        List.of(
            resource("book.xlsx"),
            resource("vector-f4.npy"),
            resource("fortran-big-endian.npy"),
            gzip(lines(Sheets::point))),
        file -> read(file, DEFAULT));
    ByteArrayOutputStream sheet = new ByteArrayOutputStream();
    book(xml -> {
      sheet.writeBytes(xml);
      return xml;
    });
    fuzz.tries(200).bytes(List.of(sheet.toByteArray()), xml -> read(book(old -> xml), DEFAULT));
  }
}
