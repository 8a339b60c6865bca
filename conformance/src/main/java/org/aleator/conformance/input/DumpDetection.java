package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tries each form of dump on a text's first lines, and takes the one that reads furthest. */
final class DumpDetection {
  private static final int USUAL_LINE_BYTES = 16;
  private static final int MOST_LINE_BYTES = 1024;

  /** As od pads decimal numbers, with spaces. It pads the other radixes with zeros. */
  private static final Pattern SPACE_PADDED = Pattern.compile("( {2,}+-?([1-9]\\d*+|0))++(  >.*)?");

  private static final List<NumberKind> KINDS = Stream.concat(
          Stream.of(new NumberKind(2, 1), new NumberKind(16, 0)),
          Stream.of(8, 10)
              .flatMap(radix -> Stream.of(1, 2, 4, 8).map(size -> new NumberKind(radix, size))))
      .toList();

  /** Numbers of so many bytes each, or for zero, of as many as their hex digits show. */
  private record NumberKind(int radix, int size) {
    int bytes(String number) {
      return size == 0 ? number.length() / 2 : size;
    }

    /** Returns where the numbers that make exactly so many bytes end, or zero. */
    int end(String rest, int lineBytes) {
      int bytes = 0;
      Matcher numbers = DumpLayout.WORD.matcher(rest);
      while (bytes < lineBytes && numbers.find()) {
        bytes += bytes(numbers.group());
      }
      return bytes == lineBytes ? numbers.end() : 0;
    }
  }

  private DumpDetection() {}

  static Optional<DumpLayout> find(TextHead head) throws IOException {
    List<String> lines = head.wholeLines();
    int first = 0;
    while (first < lines.size() && !hasOffset(lines.get(first))) {
      first++;
    }
    List<String> dump =
        lines.stream().skip(first).filter(line -> !line.isBlank()).toList();
    if (dump.size() < 2 || first > head.lateLine()) {
      return Optional.empty();
    }
    DumpLayout best = null;
    long furthest = 1;
    for (DumpLayout form : candidates(first, dump)) {
      long reach = reach(form, dump);
      if (reach > furthest) {
        furthest = reach;
        best = form;
      }
    }
    if (best != null && furthest >= Math.min(3, dump.size())) {
      return Optional.of(byCharacters(best, dump));
    }
    if (dump.get(0).matches("0{6,8}:? .{24,}")
        && dump.get(1).matches("0{4,6}(10|16|20):? .*|\\s++\\S.{24,}")) {
      throw Unreadable.because("the data is a dump with offsets, but of characters or fractions, or"
          + " damaged in its first lines; make it again with xxd, hexdump -C or od -t x1");
    }
    return Optional.empty();
  }

  private static boolean hasOffset(String line) {
    Matcher offset = DumpLayout.OFFSET.matcher(line);
    return offset.lookingAt() && line.substring(offset.end()).matches("\\s+[-\\p{XDigit}\\\\].*");
  }

  private static String rest(String line) {
    return DumpLayout.OFFSET.matcher(line).replaceFirst("");
  }

  /** Returns the forms that fit the first line, the likelier first. */
  private static List<DumpLayout> candidates(int first, List<String> dump) {
    String line = dump.get(0);
    String rest = rest(line);
    String offset = line.substring(0, line.length() - rest.length());
    boolean xxd = offset.endsWith(":");
    boolean padded = !xxd && SPACE_PADDED.matcher(rest).matches();
    // Lines of one number are a table with row numbers or times, unless a tool's offset opens them.
    boolean tool = xxd || offset.equals("0000000");
    boolean od = padded || rest.matches("( [0-7]{6}| [0-7]{3})++");
    List<DumpLayout> forms = new ArrayList<>();
    for (int offsetRadix : od ? List.of(8, 16, 10) : List.of(16, 8, 10)) {
      for (long step : new long[] {step(dump, offsetRadix), USUAL_LINE_BYTES}) {
        for (NumberKind kind : KINDS) {
          int end = step < 1 || step > MOST_LINE_BYTES ? 0 : kind.end(rest, (int) step);
          if (end == 0
              || (!tool && !rest.substring(0, end).strip().contains(" "))
              || (!xxd && rest.substring(end).matches("( \\p{XDigit}++)++"))) {
            continue;
          }
          boolean words = !xxd && kind.bytes(rest.strip().split("\\s", 2)[0]) > 1;
          forms.add(new DumpLayout(
              first,
              offsetRadix,
              (int) step,
              kind.radix,
              kind.size,
              words ? LITTLE_ENDIAN : BIG_ENDIAN,
              end));
        }
      }
    }
    forms.sort(Comparator.comparing(form -> padded && form.radix() != 10));
    return forms;
  }

  /** Returns the difference of the first two offsets with no * between them, or zero. */
  private static long step(List<String> dump, int radix) {
    for (int i = 1; i < dump.size(); i++) {
      long before = DumpDecoder.offset(dump.get(i - 1), radix);
      long after = DumpDecoder.offset(dump.get(i), radix);
      if (before >= 0 && after >= 0) {
        return after - before;
      }
    }
    return 0;
  }

  /** Returns how many lines are in this form. */
  private static long reach(DumpLayout form, List<String> dump) throws IOException {
    TextCursor text = new TextCursor(new StringReader(String.join("\n", dump)), 0);
    DumpDecoder decoder = new DumpDecoder(text, form);
    long lines = 0;
    try {
      while (decoder.takeLine()) {
        lines++;
      }
      return lines;
    } catch (CharConversionException e) {
      return lines;
    }
  }

  /** Only the column of characters tells {@code xxd -e} from {@code xxd -g 4}. */
  private static DumpLayout byCharacters(DumpLayout form, List<String> dump) {
    DumpLayout other = form.withOrder(form.order() == BIG_ENDIAN ? LITTLE_ENDIAN : BIG_ENDIAN);
    return agreeing(other, dump) > agreeing(form, dump) ? other : form;
  }

  private static long agreeing(DumpLayout form, List<String> dump) {
    return dump.stream()
        .map(DumpDetection::rest)
        .filter(rest -> {
          try {
            String shown = new String(form.bytes(rest), ISO_8859_1)
                .replaceAll("[^ -~]", ".")
                .strip();
            return form.characters(rest).contains(shown);
          } catch (NumberFormatException e) {
            return false;
          }
        })
        .count();
  }
}
