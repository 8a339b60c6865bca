package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what form a capture in text has, and opens its decoder. */
final class TextCapture {
  private static final Pattern DIEHARDER_HEADER = Pattern.compile(
      "\\s*type: *([diuxXob])\\s+count: *\\d+\\s+numbit: *([1-9]|[1-5]\\d|6[0-4])\\b");

  private final Lookahead data;
  private final Charset charset;
  private final CaptureLayout layout;
  private final boolean hasComments;
  private int bannerLines;

  private TextCapture(Lookahead data, Charset charset, CaptureLayout layout) {
    this.data = data;
    this.charset = charset;
    this.layout = layout;
    hasComments = new String(data.head(), charset)
        .replace("\ufeff", "")
        .lines()
        .anyMatch(TextCursor::isComment);
  }

  static Capture open(Lookahead data, Charset charset, CaptureLayout layout) throws IOException {
    String start = new String(data.head(), charset);
    boolean open = layout.encoding == null && layout.column == null;
    if (open && EncodingDetection.isNarrowNoise(start)) {
      return Capture.of(data, Encoding.RAW)
          .withWarning(
              "every byte is a text character, but their distribution looks like noise with a narrow range; judging them as raw samples");
    }
    TextHead head = TextHead.of(start, data.head().length == EncodingDetection.HEAD_BYTES);
    TextCapture text = new TextCapture(data, charset, layout);
    Capture capture = text.decode(head);
    if (capture.encoding() == Encoding.RAW) {
      return capture.withWarning("the data is text in an unknown format; judging its raw bytes");
    }
    int skipped = text.bannerLines;
    return capture.describedAs(capture.description()
        + (charset.equals(UTF_8) ? "" : " in " + charset)
        + (skipped == 0 ? "" : ", from line " + (skipped + 1))
        + (text.hasComments ? ", without the # lines" : ""));
  }

  private Capture decode(TextHead head) throws IOException {
    if (head.cut() && head.from(0).isBlank() && hasComments) {
      throw Unreadable.because(
          "the first 8 KiB of the text hold no data; remove what comes before it");
    }
    if (layout.column == null) {
      Optional<Capture> framed = framed(head);
      if (framed.isPresent()) {
        return framed.get();
      }
    }
    Optional<TableColumn> table = TableColumn.find(head, layout.column);
    if (table.isPresent()) {
      TableColumn column = table.get();
      Notation notation = EncodingDetection.notation(column.sample(), layout.encoding);
      if (notation.encoding() == Encoding.RAW) {
        throw Unreadable.because(column + " holds no numbers; choose another with --column");
      }
      TextCursor cells = new TextCursor(column.cells(cursor(column.firstRow())), 0);
      Capture capture = digits(cells, notation, false);
      return capture.describedAs(capture.description() + " in " + column);
    }
    int banner = Banner.lines(head, layout.encoding);
    String body = head.from(banner);
    boolean array = banner > 0 && head.lines().get(banner - 1).strip().endsWith("{");
    body = array && body.contains("}") ? body.substring(0, body.indexOf('}')) : body;
    Notation notation = EncodingDetection.notation(body, layout.encoding);
    if (array && notation.radix() == 0 && notation.encoding() == Encoding.HEX) {
      notation =
          new Notation(Encoding.HEX, 16, body.matches("(?s)\\s*0[xX]\\p{XDigit}{2},.*") ? 8 : 0);
    }
    if (notation.encoding() == Encoding.RAW) {
      return Capture.of(data, Encoding.RAW);
    }
    Capture capture = digits(cursor(banner), notation, array);
    return notation.equals(Notation.digits(Encoding.HEX)) && EncodingDetection.lacksZeros(body)
        ? capture.withWarning(
            "the digit 0 is half as common as the others, as when bytes are printed"
                + " without their leading zeros; if so, print them with two digits or a separator")
        : capture;
  }

  /** Opens the forms that have a header, offsets or addresses. */
  private Optional<Capture> framed(TextHead head) throws IOException {
    Matcher dieharder = DIEHARDER_HEADER.matcher(head.from(0));
    if (dieharder.lookingAt()) {
      Notation notation = switch (dieharder.group(1)) {
        case "x", "X" -> new Notation(Encoding.HEX, 16, 0);
        case "o" -> new Notation(Encoding.OCTAL, 8, 0);
        case "b" -> new Notation(Encoding.BINARY_NUMBERS, 2, 0);
        default -> new Notation(Encoding.DECIMAL, 10, 0);
      };
      TextCursor numbers = cursor((int) dieharder.group().lines().count());
      return Optional.of(
          digits(numbers, notation.withWidth(Integer.parseInt(dieharder.group(2))), false)
              .describedAs("dieharder's text format"));
    }
    for (int line = 0; line <= head.lateLine() && line < head.lines().size(); line++) {
      Optional<Encoding> records = RecordDecoder.format(head.lines().get(line));
      if (records.isPresent()) {
        TextCursor text = cursor(skippable(head, line));
        return Optional.of(Capture.of(new RecordDecoder(text, records.get()), records.get()));
      }
    }
    Optional<DumpLayout> dump = DumpDetection.find(head);
    if (dump.isEmpty()) {
      return Optional.empty();
    }
    DumpLayout form = dump.get();
    return Optional.of(Capture.of(new DumpDecoder(cursor(form.firstLine()), form), Encoding.DUMP)
        .describedAs(form.description()));
  }

  /** A damaged first record is no banner. */
  private static int skippable(TextHead head, int firstRecord) {
    return (int) head.lines().stream()
        .limit(firstRecord)
        .takeWhile(line -> !line.matches("\\s*[:S]\\d\\S{8,}\\s*"))
        .count();
  }

  private TextCursor cursor(int skippedLines) {
    bannerLines = skippedLines;
    return new TextCursor(new InputStreamReader(data, charset), skippedLines);
  }

  private Capture digits(TextCursor text, Notation notation, boolean array) {
    Encoding encoding = notation.encoding();
    if (notation.radix() == 0) {
      return Capture.of(new TextDecoder(text, encoding, layout.encoding == null), encoding);
    }
    return new Capture(
        new NumberDecoder(text, notation, array),
        encoding,
        notation.title(),
        new Capture.Words(8, BIG_ENDIAN, true, notation.width(), true),
        null);
  }
}
