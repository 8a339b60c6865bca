package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the data of Intel HEX or of Motorola S-records, whose addresses must run on. */
final class RecordDecoder extends DecodedStream {
  private static final Pattern INTEL = Pattern.compile(":(?:\\p{XDigit}{2}){5,260}+");
  private static final Pattern MOTOROLA = Pattern.compile("S[0-35-9](?:\\p{XDigit}{2}){4,256}+");

  /** The size of the address in each type of S-record. */
  private static final int[] ADDRESS_BYTES = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

  private final TextCursor text;
  private final Encoding format;
  private long base;
  private long expected = -1;
  private boolean closed;

  RecordDecoder(TextCursor text, Encoding format) {
    this.text = text;
    this.format = format;
  }

  /** Returns the format of which this line is a record, with the right length. */
  static Optional<Encoding> format(String line) {
    String record = line.strip();
    if (INTEL.matcher(record).matches()
        && record.length() == 11 + 2 * HexFormat.fromHexDigits(record, 1, 3)) {
      return Optional.of(Encoding.INTEL_HEX);
    }
    return MOTOROLA.matcher(record).matches()
            && record.length() == 4 + 2 * HexFormat.fromHexDigits(record, 2, 4)
        ? Optional.of(Encoding.S_RECORDS)
        : Optional.empty();
  }

  @Override
  boolean decodeMore() throws IOException {
    String line = text.nextFilledLine();
    if (line == null) {
      return false;
    }
    if (closed) {
      throw flaw("comes after the closing record");
    }
    if (!format(line).equals(Optional.of(format))) {
      throw flaw("is not a whole record");
    }
    String record = line.strip();
    boolean intel = format == Encoding.INTEL_HEX;
    byte[] bytes = HexFormat.of().parseHex(record, intel ? 1 : 2, record.length());
    if ((byte) IntStream.range(0, bytes.length).map(i -> bytes[i]).sum() != (intel ? 0 : -1)) {
      throw flaw("has a wrong checksum");
    }
    if (intel) {
      intel(bytes);
    } else {
      motorola(record.charAt(1) - '0', bytes);
    }
    return true;
  }

  private void intel(byte[] record) throws CharConversionException {
    int type = record[3];
    if (type == 0) {
      data(base + number(record, 1, 2), record, 4);
    } else if ((type == 2 || type == 4) && record[0] == 2) {
      base = number(record, 4, 2) << (type == 2 ? 4 : 16);
    } else if (type == 1) {
      closed = true;
    } else if (type != 3 && type != 5) { // Those give a start address.
      throw flaw("has a record of an unknown type");
    }
  }

  private void motorola(int type, byte[] record) throws CharConversionException {
    if (record.length < ADDRESS_BYTES[type] + 2) {
      throw flaw("is not a whole record");
    }
    if (type >= 1 && type <= 3) {
      data(number(record, 1, ADDRESS_BYTES[type]), record, 1 + ADDRESS_BYTES[type]);
    }
    closed = type >= 7;
  }

  private void data(long address, byte[] record, int from) throws CharConversionException {
    if (expected >= 0 && address != expected) {
      throw flaw(
          String.format(Locale.ROOT, "is at address 0x%X where 0x%X is next", address, expected));
    }
    emit(record, from, record.length - 1);
    expected = address + record.length - 1 - from;
  }

  private static long number(byte[] record, int at, int bytes) {
    return new Capture.Words(bytes, BIG_ENDIAN, false, 0, false).at(record, at);
  }

  private CharConversionException flaw(String problem) {
    return Unreadable.atLine(
        format.title, text.line(), problem + "; export one unbroken range again");
  }
}
