package org.aleator.conformance.campaign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.ReadOptions;

/** Reads a result file, which PowerShell and Notepad save with a byte-order mark or as UTF-16. */
final class ResultText {
  private static final String MARK = "\uFEFF";
  private static final int TELLING_BYTES = 64;

  private ResultText() {}

  static List<BatteryResult> judge(Path file, ReadOptions options) throws IOException {
    refuseFolder(file);
    try (InputStream in = Files.newInputStream(file)) {
      return judge(file, in, options);
    }
  }

  static List<BatteryResult> judge(Path name, InputStream in, ReadOptions options)
      throws IOException {
    byte[] bytes = in.readNBytes(BatteryResult.MAX_BYTES + 1);
    if (bytes.length > BatteryResult.MAX_BYTES) {
      throw new IOException(
          name + " is over 16 MB, which is too large for a result; check the name");
    }
    try {
      return BatteryResult.parse(new String(bytes, charset(bytes)).replace(MARK, ""), options);
    } catch (IllegalArgumentException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  static void refuseFolder(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a file");
    }
  }

  /** With no mark, UTF-16 shows in the zero that is half of each ASCII character. */
  private static Charset charset(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(TELLING_BYTES, bytes.length), ISO_8859_1);
    int zero = start.indexOf(0);
    return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(Charset::forName)
        .filter(charset -> start.startsWith(new String(MARK.getBytes(charset), ISO_8859_1)))
        .findFirst()
        .orElse(zero < 0 ? UTF_8 : zero % 2 == 0 ? UTF_16BE : UTF_16LE);
  }
}
