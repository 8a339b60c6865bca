package org.aleator.cli.judge;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.conformance.input.CaptureLayout;
import org.aleator.conformance.input.Encoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a capture does not say about itself. */
final class LayoutOptions {
  private static final Pattern BIT_RANGE = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");

  private CaptureLayout layout = CaptureLayout.recognised();
  private @Nullable String given;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "raw, bits, hex, base64, decimal or octal. Default: recognised from the data. With raw, nothing is unpacked or decoded.")
  void encoding(Encoding encoding) {
    set("--encoding", layout.withEncoding(encoding));
  }

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "A table's column or a WAV file's channel, by name or by position from 1.")
  void column(String choice) {
    set("--column", layout.withColumn(choice));
  }

  @Option(
      names = "--sample-width",
      paramLabel = "BITS",
      description = "The bits of each stored sample, such as 16, or of each number in a text.")
  void sampleWidth(int bits) {
    Bounds.check("--sample-width", bits, 1, 64);
    set("--sample-width", layout.withSampleWidth(bits));
  }

  @Option(
      names = "--byte-order",
      paramLabel = "ORDER",
      description = "little or big. Default: little for binary samples, big for numbers in a text.")
  void byteOrder(String name) {
    ByteOrder order = switch (name.toLowerCase(Locale.ROOT).replaceFirst("[-_]endian$", "")) {
      case "little" -> LITTLE_ENDIAN;
      case "big" -> BIG_ENDIAN;
      default -> throw Failure.badInput("--byte-order must be little or big");
    };
    set("--byte-order", layout.withByteOrder(order));
  }

  @Option(
      names = "--sample-bits",
      paramLabel = "LOW-HIGH",
      description = "Keep only these bits of each sample, such as 0-3. Bit 0 is the lowest.")
  void sampleBits(String range) {
    Matcher bits = BIT_RANGE.matcher(range);
    if (!bits.matches()) {
      throw Failure.badInput("--sample-bits must be a bit such as 0, or a range such as 0-3");
    }
    int one = Integer.parseInt(bits.group(1));
    int other = bits.group(2) == null ? one : Integer.parseInt(bits.group(2));
    Bounds.check("--sample-bits", Math.max(one, other), 0, 63);
    set("--sample-bits", layout.withSampleBits(Math.min(one, other), Math.max(one, other)));
  }

  private void set(String option, CaptureLayout changed) {
    given = option;
    layout = changed;
  }

  CaptureLayout layout() {
    return layout;
  }

  /** Refuses these options, for a source that is not a capture. */
  void checkUnused() {
    if (given != null) {
      throw Failure.badInput(given + " applies only to a file or standard input; drop it");
    }
  }
}
