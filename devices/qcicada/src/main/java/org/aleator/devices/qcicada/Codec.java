package org.aleator.devices.qcicada;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.devices.DeviceException;

/** The layouts of the payloads, which are packed and little-endian. No I/O happens here. */
// Each of the enums is declared in the order of its bits or codes on the wire.
@SuppressWarnings("EnumOrdinal")
final class Codec {
  static final String HARDWARE_PREFIX = "CICADA-QRNG-";

  private static final int TEXT_BYTES = 24;
  private static final String BYTE = "(0|[1-9]\\d{0,2})";
  private static final Pattern HARDWARE = Pattern.compile(HARDWARE_PREFIX + BYTE + "\\." + BYTE);
  private static final Pattern SERIAL = Pattern.compile("QC(\\d{10})");

  private Codec() {}

  static Status status(byte[] payload) {
    ByteBuffer in = wrap(payload);
    return new Status(bits(Status.Flag.class, in.get()), unsigned(in));
  }

  static Info info(byte[] payload) {
    ByteBuffer in = wrap(payload);
    Info.Version core = version(in.getInt());
    Info.Version firmware = version(in.getInt());
    return new Info(text(in), text(in), firmware, core);
  }

  static Statistics statistics(byte[] payload) {
    ByteBuffer in = wrap(payload);
    return new Statistics(
        in.getLong(),
        unsigned(in),
        unsigned(in),
        unsigned(in),
        unsigned(in),
        in.getChar(),
        in.getFloat());
  }

  static Config config(byte[] payload) throws DeviceException {
    ByteBuffer in = wrap(payload);
    int mode = in.get() & 0xff;
    try {
      if (mode >= Config.Output.values().length) {
        throw new IllegalArgumentException("output must lie in [0, 2], but was " + mode);
      }
      return new Config(
          Config.Output.values()[mode],
          in.getFloat(),
          bits(Config.Switch.class, in.get()),
          in.get() & 0xff,
          in.get() & 0xff,
          in.getChar(),
          in.getChar());
    } catch (IllegalArgumentException e) {
      throw new DeviceException(
          "the QCicada sent an invalid configuration (" + e.getMessage() + ")",
          "check the cable, then run 'aleator qcicada reboot'",
          e);
    }
  }

  static byte[] encode(Config config) {
    return wrap(new byte[12])
        .put((byte) config.output().ordinal())
        .putFloat(config.ledLevel())
        .put((byte) config.switches().stream().mapToInt(on -> 1 << on.ordinal()).sum())
        .put((byte) config.sampleBits())
        .put((byte) config.hashInputBytes())
        .putChar((char) config.blockSize())
        .putChar((char) config.calibrationTarget())
        .array();
  }

  /**
   * Returns the 72 bytes that the CA signs. An identity that is not in its one canonical spelling
   * has none, or else two names would share a certificate.
   */
  static Optional<byte[]> certified(Info unit, byte[] key) {
    Matcher hardware = HARDWARE.matcher(unit.hardware());
    Matcher serial = SERIAL.matcher(unit.serial());
    if (!hardware.matches() || !serial.matches()) {
      return Optional.empty();
    }
    int major = Integer.parseInt(hardware.group(1));
    int minor = Integer.parseInt(hardware.group(2));
    long number = Long.parseLong(serial.group(1));
    if (major > 0xff || minor > 0xff || number > 0xffff_ffffL) {
      return Optional.empty();
    }
    byte[] version = {0, 0, (byte) major, (byte) minor};
    return Optional.of(
        wrap(new byte[72]).put(version).putInt((int) number).put(key).array());
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long unsigned(ByteBuffer in) {
    return Integer.toUnsignedLong(in.getInt());
  }

  private static Info.Version version(int word) {
    return new Info.Version(word >>> 16, word & 0xffff);
  }

  private static <E extends Enum<E>> Set<E> bits(Class<E> type, byte mask) {
    Set<E> set = EnumSet.allOf(type);
    set.removeIf(bit -> (mask >> bit.ordinal() & 1) == 0);
    return set;
  }

  /** The text ends up in messages and logs, so anything but printable ASCII becomes '?'. */
  private static String text(ByteBuffer in) {
    byte[] field = new byte[TEXT_BYTES];
    in.get(field);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < TEXT_BYTES && field[i] != 0; i++) {
      text.append(field[i] >= ' ' && field[i] <= '~' ? (char) field[i] : '?');
    }
    return text.toString();
  }
}
