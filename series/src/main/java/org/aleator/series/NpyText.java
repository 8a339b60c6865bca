package org.aleator.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A NumPy array of one or two dimensions as CSV, in which every number keeps all its bits. */
final class NpyText implements TextPieces.Source {
  static final String MAGIC = "\223NUMPY";

  private static final int SHORTEST = 12;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|])(f[48]|[iu][1248])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\((\\d{1,9})L?, *(?:(\\d{1,9})L?,? *)?\\)");

  private final ByteBuffer data;
  private final String type;
  private final int size;
  private final int rows;
  private final int columns;
  private final boolean byColumn;
  private int row;

  NpyText(byte[] file, List<String> notes) {
    if (file.length < SHORTEST) {
      throw damaged();
    }
    data = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length() + 2);
    int length = file[MAGIC.length()] == 1 ? data.getChar() : data.getInt();
    if (length < 0 || length > data.remaining()) {
      throw damaged();
    }
    String header = new String(file, data.position(), length, ISO_8859_1);
    Matcher descr = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!descr.find() || !shape.find()) {
      throw new SeriesFormatException("the NumPy array is not a vector or a matrix of integers,"
          + " float32 or float64; save the series in one of those forms");
    }
    type = descr.group(2);
    size = type.charAt(1) - '0';
    int height = Integer.parseInt(shape.group(1));
    int width = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
    rows = height == 1 ? width : width == 0 ? 0 : height;
    columns = height == 1 ? 1 : width;
    byColumn = header.matches("(?s).*'fortran_order': *True.*");
    data.position(data.position() + length)
        .order(descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if ((long) rows * columns * size != data.remaining()) {
      throw damaged();
    }
    notes.add("the file is a NumPy array of " + rows + " rows and " + columns
        + (columns == 1 ? " column" : " columns"));
  }

  @Override
  public String next() {
    StringBuilder text = new StringBuilder();
    for (; row < rows && text.length() < TextPieces.SIZE; row++) {
      for (int column = 0; column < columns; column++) {
        int index = byColumn ? column * rows + row : row * columns + column;
        text.append(CellKinds.unambiguous(Double.toString(number(data.position() + index * size))))
            .append(column == columns - 1 ? '\n' : ',');
      }
    }
    return text.toString();
  }

  private double number(int at) {
    return switch (type) {
      case "f8" -> data.getDouble(at);
      case "f4" -> data.getFloat(at);
      case "i8" -> (double) data.getLong(at);
      case "i4" -> data.getInt(at);
      case "i2" -> data.getShort(at);
      case "i1" -> data.get(at);
      case "u8" -> Double.parseDouble(Long.toUnsignedString(data.getLong(at)));
      case "u4" -> (double) Integer.toUnsignedLong(data.getInt(at));
      case "u2" -> data.getChar(at);
      default -> Byte.toUnsignedInt(data.get(at));
    };
  }

  private static SeriesFormatException damaged() {
    return new SeriesFormatException(
        "the NumPy file's length is not what its header says; copy the file again, or"
            + " save one array in it");
  }
}
