package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an array of integers or booleans in NumPy's format, versions 1 to 3. */
final class NpyFile {
  private static final String FORMAT = "NumPy";
  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])([uib])([1248])'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([0-9L, ]{0,200})\\)");

  private NpyFile() {}

  static boolean starts(byte[] head) {
    return new String(head, ISO_8859_1).startsWith("\u0093NUMPY");
  }

  static Capture open(InputStream file) throws IOException {
    boolean first = Payload.header(file, 8, FORMAT).get(6) == 1;
    ByteBuffer size = Payload.header(file, first ? 2 : 4, FORMAT);
    int length = first ? size.getChar() : size.getInt();
    if (length < 0 || length > MOST_HEADER_BYTES) {
      throw damaged();
    }
    String header = new String(Payload.header(file, length, FORMAT).array(), ISO_8859_1);
    Matcher shape = SHAPE.matcher(header);
    if (!shape.find()) {
      throw damaged();
    }
    Matcher type = TYPE.matcher(header);
    if (!type.find()) {
      throw Unreadable.because("the NumPy array holds neither integers nor booleans, and the bits"
          + " of other types are not uniform; save the source's own integers");
    }
    List<BigInteger> sides = Pattern.compile("\\d+")
        .matcher(shape.group(1))
        .results()
        .map(n -> new BigInteger(n.group()))
        .toList();
    if (header.matches("(?s).*'fortran_order': *True.*")
        && sides.stream().filter(side -> side.bitLength() > 1).count() > 1) {
      throw Unreadable.because("the NumPy array is in Fortran order, which leaves the order of the"
          + " samples in doubt; save it in one dimension");
    }
    int bytes = Integer.parseInt(type.group(3));
    BigInteger total = sides.stream().reduce(BigInteger.valueOf(bytes), BigInteger::multiply);
    if (total.bitLength() > 60) {
      throw damaged();
    }
    boolean bool = type.group(2).equals("b");
    boolean signed = type.group(2).equals("i");
    ByteOrder order = type.group(1).equals(">") ? BIG_ENDIAN : LITTLE_ENDIAN;
    return new Capture(
        new Payload(file, total.longValue(), FORMAT, /* last= */ true),
        Encoding.NPY,
        "a NumPy array of " + (bool ? "bool" : (signed ? "int" : "uint") + 8 * bytes),
        bytes == 1 && !bool ? null : new Capture.Words(bytes, order, signed, bool ? 1 : 0, false),
        null);
  }

  private static CharConversionException damaged() {
    return Unreadable.because("the NumPy file's header is damaged; save it again");
  }
}
