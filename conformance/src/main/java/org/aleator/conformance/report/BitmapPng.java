package org.aleator.conformance.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes bits as a black and white PNG, which spares this module the JDK's desktop module. */
final class BitmapPng {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** One bit a pixel, grey, deflate, the standard filters and no interlacing. */
  private static final byte[] FORMAT = {1, 0, 0, 0, 0};

  private static final int NO_FILTER = 0;

  // With ImageIO's level and size of a chunk, the file has the bytes that ImageIO would write.
  private static final int DEFLATE_LEVEL = 4;
  private static final int CHUNK_BYTES = 1 << 15;

  private BitmapPng() {}

  /** The width is a multiple of 8, and each byte's highest bit is on the left. */
  static byte[] encode(byte[] bits, int width, int height) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length);
    chunk("IHDR", header.putInt(width).putInt(height).put(FORMAT).array(), png);
    byte[] data = deflateRows(bits, width / 8, height);
    for (int at = 0; at < data.length; at += CHUNK_BYTES) {
      chunk("IDAT", Arrays.copyOfRange(data, at, Math.min(data.length, at + CHUNK_BYTES)), png);
    }
    chunk("IEND", new byte[0], png);
    return png.toByteArray();
  }

  private static byte[] deflateRows(byte[] bits, int rowBytes, int rows) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(DEFLATE_LEVEL);
    try (OutputStream out = new DeflaterOutputStream(data, deflater)) {
      for (int row = 0; row < rows; row++) {
        out.write(NO_FILTER);
        out.write(bits, row * rowBytes, rowBytes);
      }
    } finally {
      deflater.end();
    }
    return data.toByteArray();
  }

  private static void chunk(String type, byte[] data, ByteArrayOutputStream png) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), Integer.BYTES, type.length() + data.length);
    png.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
