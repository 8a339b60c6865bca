package org.aleator.series;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.series.SeriesOptions.Name;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook as CSV, with a line for each row and ISO dates. */
final class WorkbookText {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_LISTED = 12;

  /** Quoted text, colours, locales and escapes in a number format, whose letters mean nothing. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private final boolean from1904;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private WorkbookText(boolean from1904) {
    this.from1904 = from1904;
  }

  static TextPieces.Source of(byte[] file, SeriesOptions options, List<String> notes) {
    try {
      boolean styled = inspect(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(styled, true))) {
        Sheet sheet = choose(book.getSheets().toList(), options, notes);
        Iterator<String> pieces =
            new WorkbookText(book.isDate1904()).convert(sheet).iterator();
        return () -> pieces.hasNext() ? pieces.next() : "";
      }
    } catch (SeriesFormatException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with many kinds of exception.
      throw new SeriesFormatException(
          "the file is a spreadsheet or a zip archive that cannot be read; save it again, as CSV or .xlsx");
    }
  }

  /**
   * Refuses other zip archives, and measures the parts by unpacking them, since their stated sizes
   * may be false. Returns whether the workbook has styles.
   */
  private static boolean inspect(byte[] file) throws IOException {
    try (ZipFile zip = ZipFile.builder()
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
        .get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      List<String> names = parts.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.matches("(?i)xl/workbook\\d*\\.xml"))) {
        throw new SeriesFormatException("the file is " + describe(names));
      }
      long total = 0;
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          total += new LimitedInput(in).transferTo(OutputStream.nullOutputStream());
        }
        LimitedInput.check(total);
      }
      return names.stream().anyMatch(name -> name.endsWith("styles.xml"));
    }
  }

  private static String describe(List<String> names) {
    if (names.contains("content.xml")) {
      return "an OpenDocument (.ods) file; save it as CSV or .xlsx";
    } else if (names.contains("xl/workbook.bin")) {
      return "a binary (.xlsb) workbook; save it as CSV or .xlsx";
    }
    return names.stream().allMatch(name -> name.endsWith(".npy"))
        ? "a NumPy .npz (zip) archive; unpack it, and give one of its arrays"
        : "a zip archive; unpack it first";
  }

  private static Sheet choose(List<Sheet> sheets, SeriesOptions options, List<String> notes)
      throws IOException {
    String names = sheets.stream()
            .limit(MOST_LISTED)
            .map(sheet -> CellKinds.quote(sheet.getName()))
            .collect(Collectors.joining(", "))
        + (sheets.size() > MOST_LISTED ? " and more" : "");
    String wanted = options.sheet();
    if (wanted == null) {
      Sheet first = firstWithNumbers(sheets);
      notes.add("sheet " + CellKinds.quote(first.getName()) + " of the .xlsx workbook was read"
          + (sheets.size() > 1
              ? "; choose among " + names + " with " + options.spell(Name.SHEET)
              : ""));
      return first;
    }
    List<Sheet> matches = Stream.concat(
            sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(wanted)),
            sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
        .distinct()
        .toList();
    if (matches.isEmpty()) {
      throw new SeriesFormatException("no sheet is called " + CellKinds.quote(wanted)
          + "; choose among " + names + ", by name or by number from 1");
    } else if (matches.size() > 1) {
      notes.add(
          "the sheet named " + CellKinds.quote(wanted) + " was read, not the one of that number, "
              + CellKinds.quote(matches.get(1).getName()));
    }
    return matches.get(0);
  }

  /** Passes over hidden sheets and cover pages. */
  private static Sheet firstWithNumbers(List<Sheet> sheets) throws IOException {
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        long filled = rows.filter(row ->
                row.stream().anyMatch(cell -> cell != null && CellKinds.isNumber(cell.getText())))
            .limit(TableBreaks.FEWEST_ROWS)
            .count();
        if (filled == TableBreaks.FEWEST_ROWS && sheet.getVisibility() == SheetVisibility.VISIBLE) {
          return sheet;
        }
      }
    }
    return sheets.get(0);
  }

  private List<String> convert(Sheet sheet) throws IOException {
    List<String> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    long total = 0;
    int line = 1;
    int width = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          text.append('\n');
        }
        width = Math.max(width, row.getCellCount());
        for (int i = 0; i < width; i++) {
          text.append(i < row.getCellCount() ? text(row.getCell(i)) : "")
              .append(i == width - 1 ? '\n' : ',');
          LimitedInput.check(total + text.length());
        }
        if (text.length() >= TextPieces.SIZE) {
          total += text.length();
          pieces.add(text.toString());
          text.setLength(0);
        }
      }
    }
    pieces.add(text.toString());
    return pieces;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) ? date(number.doubleValue()) : CellKinds.unambiguous(cell.getRawValue());
    }
    String text = cell.getText().replace('\r', ' ').replace('\n', ' ');
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return dateFormats.computeIfAbsent(
          format, code -> LITERALS.matcher(code).replaceAll("").matches("(?is).*[ymdhs].*"));
    }
    // The built-in formats for East Asian dates have a number and no text (ECMA-376, numFmt).
    Integer id = cell.getDataFormatId();
    return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
  }

  private String date(double serial) {
    LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime time =
        origin.atStartOfDay().plus(Math.round(serial * 86_400_000), ChronoUnit.MILLIS);
    if (serial >= 0 && serial < 1) {
      return time.format(DateTimeFormatter.ISO_LOCAL_TIME);
    }
    return serial == Math.rint(serial)
        ? time.toLocalDate().toString()
        : time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }
}
