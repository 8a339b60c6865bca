package org.aleator.series.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * NumPy's array format, version 1.0: a matrix of little-endian doubles or floats, row after row.
 */
final class NpyWriter implements TableWriter {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

  /** The format asks for a multiple of 64 bytes, and this one holds any shape. */
  private static final int HEADER_BYTES = 128;

  /** A row's bytes must fit in an array. */
  private static final int MOST_COLUMNS = 250_000_000;

  private final OutputStream out;
  private final long rows;
  private final int columns;
  private final int valueBytes;
  private final ByteBuffer row;
  private long written;

  NpyWriter(OutputStream out, long rows, int columns, int valueBytes) throws IOException {
    if (rows < 0) {
      throw new IllegalArgumentException("rows must be at least 0, but was " + rows);
    }
    if (columns < 1 || columns > MOST_COLUMNS) {
      throw new IllegalArgumentException(
          "columns must lie in [1, " + MOST_COLUMNS + "], but was " + columns);
    }
    this.out = out;
    this.rows = rows;
    this.columns = columns;
    this.valueBytes = valueBytes;
    row = ByteBuffer.allocate(valueBytes * columns).order(ByteOrder.LITTLE_ENDIAN);
    String fields = "{'descr': '<f" + valueBytes + "', 'fortran_order': False, 'shape': (" + rows
        + ", " + columns + "), }";
    int length = HEADER_BYTES - MAGIC.length - Short.BYTES;
    out.write(ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) length)
        .put((fields + " ".repeat(length - fields.length() - 1) + "\n").getBytes(US_ASCII))
        .array());
  }

  @Override
  public void row(double... values) throws IOException {
    if (values.length != columns) {
      throw new IllegalArgumentException(
          "a row must have " + columns + " values, but had " + values.length);
    }
    if (written == rows) {
      throw new IllegalStateException("the table declared " + rows + " rows, but was given more");
    }
    if (valueBytes == Double.BYTES) {
      row.asDoubleBuffer().put(values);
    } else {
      FloatDigits.requireRange(values, 0);
      for (int column = 0; column < columns; column++) {
        row.putFloat(Float.BYTES * column, (float) values[column]);
      }
    }
    out.write(row.array());
    written++;
  }

  @Override
  public void finish() throws IOException {
    if (written < rows) {
      throw new IllegalStateException(
          "the table declared " + rows + " rows, but was given " + written);
    }
    out.flush();
  }
}
