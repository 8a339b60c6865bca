package org.aleator.cli.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Map;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.TextCharset;

/** Turns a file's bytes into text. */
final class Decoding {
  private static final int MOST_BYTES = 1 << 30;
  private static final Map<String, String> NOT_TEXT = Map.of(
      "PK\003\004", "a spreadsheet or a zip archive",
      "\320\317\021\340", "a spreadsheet",
      "\037\213", "compressed",
      "\223NUMPY", "a NumPy array");

  private Decoding() {}

  /** {@code likelyBytes} spares the copying of a long file; it may be wrong, or 0. */
  static String read(InputStream in, long likelyBytes) throws IOException {
    byte[] start = in.readNBytes(64);
    String signature = new String(start, ISO_8859_1);
    NOT_TEXT.forEach((magic, kind) -> {
      if (signature.startsWith(magic)) {
        throw Failure.badInput("the file is " + kind + "; save the series as CSV text");
      }
    });
    Charset charset = TextCharset.of(start);
    refuseBinary(new String(start, charset));
    refusePastLimit(likelyBytes);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) likelyBytes);
    bytes.writeBytes(start);
    byte[] piece = new byte[1 << 16];
    for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
      refusePastLimit(bytes.size() + count);
      bytes.write(piece, 0, count);
    }
    String text = bytes.toString(charset);
    if (charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0 && !signature.startsWith("\357\273")) {
      // Digits and separators are the same in every legacy code page; only names suffer.
      text = bytes.toString(Charset.forName("windows-1252"));
    }
    refuseBinary(text);
    // Byte-order marks, and the end-of-file mark of DOS.
    return text.replace("\uFEFF", "").replace("\032", "");
  }

  private static void refusePastLimit(long bytes) {
    if (bytes > MOST_BYTES) {
      throw Failure.badInput("the file is over the limit of 1 GiB; save the one column alone");
    }
  }

  private static void refuseBinary(String text) {
    if (text.indexOf(0) >= 0) {
      throw Failure.badInput("the file holds binary data; save the series as CSV text");
    }
  }
}
