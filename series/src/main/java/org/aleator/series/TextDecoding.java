package org.aleator.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/** Turns a file's bytes into text. */
final class TextDecoding {
  private static final int MOST_BYTES = 1 << 30;
  private static final Map<String, String> NOT_TEXT = Map.of(
      "PK\003\004", "a spreadsheet or a zip archive",
      "\320\317\021\340", "a spreadsheet",
      "\037\213", "compressed",
      "\223NUMPY", "a NumPy array");

  private TextDecoding() {}

  /** {@code likelyBytes} spares the copying of a long file; it may be wrong, or 0. */
  static String read(InputStream in, long likelyBytes) throws IOException {
    byte[] start = in.readNBytes(64);
    String signature = new String(start, ISO_8859_1);
    NOT_TEXT.forEach((magic, kind) -> {
      if (signature.startsWith(magic)) {
        throw new SeriesFormatException("the file is " + kind + "; save the series as CSV text");
      }
    });
    Charset charset = charset(signature);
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

  /** Goes by the byte-order mark, or else by the zero that is half of ASCII in UTF-16. */
  private static Charset charset(String signature) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset marked = Charset.forName(name);
      if (signature.startsWith(new String("\uFEFF".getBytes(marked), ISO_8859_1))) {
        return marked;
      }
    }
    int zero = signature.indexOf(0);
    return zero < 0 ? UTF_8 : zero % 2 == 0 ? UTF_16BE : UTF_16LE;
  }

  private static void refusePastLimit(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new SeriesFormatException(
          "the file is over the limit of 1 GiB; save the one column alone");
    }
  }

  private static void refuseBinary(String text) {
    if (text.indexOf(0) >= 0) {
      throw new SeriesFormatException("the file holds binary data; save the series as CSV text");
    }
  }
}
