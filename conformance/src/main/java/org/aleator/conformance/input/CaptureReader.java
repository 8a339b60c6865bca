package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells from its first bytes what a capture is, and opens it. */
final class CaptureReader implements Closeable {
  private final Capture capture;
  private @Nullable GzipStream gzip;
  private final boolean inMemory;
  private boolean text;

  /** Takes the bytes of an array or a generator as they are. */
  CaptureReader(InputStream raw) {
    inMemory = true;
    capture = Capture.of(raw, Encoding.RAW);
  }

  CaptureReader(InputStream stored, CaptureLayout layout) throws IOException {
    inMemory = false;
    capture =
        layout.encoding == Encoding.RAW ? Capture.of(stored, Encoding.RAW) : unpack(stored, layout);
    if (layout.column != null && !text && capture.encoding() != Encoding.WAV) {
      throw Unreadable.because("the data is " + capture.description() + "; drop --column");
    }
    Encoding named = layout.encoding;
    if (named != null && !named.isNotation() && named != capture.encoding()) {
      throw Unreadable.because("the data is " + capture.description() + "; drop --encoding");
    }
  }

  Capture capture() {
    return capture;
  }

  boolean isText() {
    return text;
  }

  boolean isInMemory() {
    return inMemory;
  }

  boolean isPacked() {
    return gzip != null;
  }

  private Capture unpack(InputStream stored, CaptureLayout layout) throws IOException {
    Lookahead data = new Lookahead(stored, EncodingDetection.HEAD_BYTES);
    if (!GzipStream.starts(data.head())) {
      return decode(data, layout, "the data");
    }
    gzip = new GzipStream(data, GzipStream.MOST_BYTES);
    Lookahead unpacked = new Lookahead(gzip, EncodingDetection.HEAD_BYTES);
    unpacked.checkHead();
    Capture inside = decode(unpacked, layout, "the data inside the gzip");
    return inside.describedAs(inside.description() + ", unpacked from gzip");
  }

  private Capture decode(Lookahead data, CaptureLayout layout, String subject) throws IOException {
    byte[] head = data.head();
    if (NpyFile.starts(head)) {
      return NpyFile.open(data);
    }
    if (WavFile.starts(head)) {
      return WavFile.open(data, layout.column);
    }
    ForeignFormats.refuse(head, subject);
    Optional<Charset> charset = EncodingDetection.charset(head);
    text = charset.isPresent();
    if (!text) {
      ForeignFormats.refuseRewritten(head);
    }
    return text || (layout.encoding != null && layout.encoding.isNotation())
        ? TextCapture.open(data, charset.orElse(UTF_8), layout)
        : Capture.of(data, Encoding.RAW);
  }

  @Override
  public void close() throws IOException {
    if (gzip != null) {
      gzip.close();
    }
  }
}
