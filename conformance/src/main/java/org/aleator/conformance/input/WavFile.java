package org.aleator.conformance.input;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads one channel of a WAV file of integer samples. */
final class WavFile extends DecodedStream {
  private static final String FORMAT = "WAV";
  private static final int PCM = 1;
  private static final int EXTENSIBLE = 0xfffe;

  /** A recorder that writes to a pipe gives the length as zero, or as about 2 or 4 GiB. */
  private static final long UNKNOWN_FROM = 0x7fff0000L;

  private final InputStream frames;
  private final byte[] block;
  private final int frameBytes;
  private final int sampleBytes;
  private final int channel;

  private WavFile(InputStream frames, int sampleBytes, int channels, int channel) {
    this.frames = frames;
    this.sampleBytes = sampleBytes;
    this.channel = channel;
    frameBytes = sampleBytes * channels;
    block = new byte[frameBytes * Math.max(1, 4096 / frameBytes)];
  }

  static boolean starts(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return start.startsWith("RIFF") && start.startsWith("WAVE", 8);
  }

  static Capture open(InputStream file, @Nullable String column) throws IOException {
    Payload.header(file, 12, FORMAT);
    ByteBuffer format = null;
    while (true) {
      ByteBuffer chunk = Payload.header(file, 8, FORMAT);
      String name = ISO_8859_1.decode(chunk.slice(0, 4)).toString();
      long size = Integer.toUnsignedLong(chunk.getInt(4));
      if (name.equals("data") && format != null) {
        boolean known = size > 0 && size < UNKNOWN_FROM;
        return open(known ? new Payload(file, size, FORMAT, false) : file, format, column);
      } else if (name.equals("fmt ") && size >= 16 && size <= 1024) {
        format = Payload.header(file, (int) (size + size % 2), FORMAT);
      } else {
        new Payload(file, size + size % 2, FORMAT, false)
            .transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private static Capture open(InputStream frames, ByteBuffer format, @Nullable String column)
      throws CharConversionException {
    boolean extended = format.getChar(0) == EXTENSIBLE && format.limit() >= 26;
    int channels = format.getChar(2);
    int bytes = (format.getChar(14) + 7) / 8;
    if (format.getChar(extended ? 24 : 0) != PCM
        || bytes < 1
        || bytes > 4
        || channels == 0
        || format.getChar(12) != bytes * channels) {
      throw Unreadable.because("the WAV file does not hold integer PCM samples; record it as PCM");
    }
    String number = column == null ? (channels == 1 ? "1" : "") : column;
    int channel = number.matches("\\d{1,5}") ? Integer.parseInt(number) : 0;
    if (channel < 1 || channel > channels) {
      throw Unreadable.because(
          "choose one of the WAV file's channels with --column N, from 1 to " + channels);
    }
    return new Capture(
        new WavFile(frames, bytes, channels, channel - 1),
        Encoding.WAV,
        (channels == 1 ? "" : "channel " + channel + " of ") + 8 * bytes + "-bit WAV audio",
        bytes == 1 ? null : new Capture.Words(bytes, LITTLE_ENDIAN, true, 8 * bytes, false),
        null);
  }

  @Override
  boolean decodeMore() throws IOException {
    int read = frames.readNBytes(block, 0, block.length);
    for (int at = channel * sampleBytes; at + sampleBytes <= read; at += frameBytes) {
      emit(block, at, at + sampleBytes);
    }
    return read == block.length;
  }
}
