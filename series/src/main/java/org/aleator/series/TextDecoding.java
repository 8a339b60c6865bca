package org.aleator.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a file's bytes into pieces of text that end between rows. */
final class TextDecoding implements TextPieces.Source {
  /** The encoding is judged from this many bytes, which hold the header and every month's name. */
  private static final int JUDGED_BYTES = 1 << 20;

  private static final int SIGNATURE_BYTES = 64;

  private final Reader reader;
  private final char[] buffer = new char[TextPieces.SIZE];
  private String rest = "";

  TextDecoding(InputStream in) throws IOException {
    byte[] start = in.readNBytes(JUDGED_BYTES);
    reader = new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(start), in), charset(start));
  }

  @Override
  public String next() throws IOException {
    StringBuilder text = new StringBuilder(rest);
    boolean quoted = false;
    int scanned = 0;
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      String read = cleaned(new String(buffer, 0, count));
      if (scanned == 0 && text.indexOf("\"") < 0 && read.indexOf('"') < 0) {
        // With no quotes, the last line will do.
        scanned = text.length() + Math.max(0, read.lastIndexOf('\n', read.length() - 2));
      }
      text.append(read);
      int end = 0;
      // The last character waits, since a line feed may follow a carriage return.
      for (; scanned < text.length() - 1; scanned++) {
        char c = text.charAt(scanned);
        if (c == '"') {
          quoted = !quoted;
        } else if (!quoted && (c == '\n' || (c == '\r' && text.charAt(scanned + 1) != '\n'))) {
          end = scanned + 1;
        }
      }
      if (end > 0) {
        rest = text.substring(end);
        return text.substring(0, end);
      }
    }
    rest = "";
    return text.toString();
  }

  /** Drops byte-order marks, and the end-of-file mark of DOS. */
  private static String cleaned(String text) {
    if (text.indexOf(0) >= 0) {
      throw new SeriesFormatException(
          "the file holds a NUL byte, so it is binary data or is damaged; save it as CSV text");
    }
    return text.replace("\uFEFF", "").replace("\032", "");
  }

  /** Goes by the byte-order mark, or else by the zero that is half of ASCII in UTF-16. */
  private static Charset charset(byte[] start) {
    String signature = new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), ISO_8859_1);
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
      Charset marked = Charset.forName(name);
      if (signature.startsWith(new String("\uFEFF".getBytes(marked), ISO_8859_1))) {
        return marked;
      }
    }
    int zero = signature.indexOf(0);
    // A stray NUL byte in other text is too rare to be taken for that.
    if (zero >= 0
        && 16 * IntStream.range(0, start.length).filter(i -> start[i] == 0).count()
            > start.length) {
      return zero % 2 == 0 ? UTF_16BE : UTF_16LE;
    }
    String text = new String(start, UTF_8);
    int fault = text.indexOf('\uFFFD');
    boolean cutShort = start.length == JUDGED_BYTES && fault == text.length() - 1;
    // Digits and separators are the same in every legacy code page; only names suffer.
    return fault < 0 || cutShort ? UTF_8 : Charset.forName("windows-1252");
  }
}
