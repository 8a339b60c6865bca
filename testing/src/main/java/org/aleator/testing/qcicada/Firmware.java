package org.aleator.testing.qcicada;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the unit answers to each request. It does no I/O, and its owner locks it. */
final class Firmware {
  static final int STORE_BYTES = 13_440;

  private static final byte[] NACK = {0x12};
  private static final int HEALTHY = 0x01;
  private static final int STARTING = 0x02;

  final Signer authority = new Signer("authority");
  final Signer device;
  final String serial;

  Fault fault = Fault.NONE;
  String hardware = "CICADA-QRNG-1.1";
  int version = 0x0005000E;
  int flags = HEALTHY;
  byte[] config = HexFormat.of().parseHex("00000034421f0440c0010008");
  int startUpPolls;
  boolean streaming;
  int overdrafts;

  private final int number;
  private final SplittableRandom noise;
  private int bytesPerSecond;
  private double stored = STORE_BYTES;
  private long filledAt;
  private long generated;
  private int rawLeftInStore;
  private byte @Nullable [] firstBlock;
  private byte[] ring = new byte[0];
  private int ringStep;
  private int ringOffset;

  Firmware(int number) {
    this.number = number;
    serial = String.format(Locale.ROOT, "QC%010d", number);
    device = new Signer(serial);
    noise = new SplittableRandom(number);
  }

  /** Returns the size of the request that starts with {@code code}. */
  int requestLength(int code) {
    return switch (code) {
      case 0x04 -> 4;
      case 0x08 -> 13;
      case 0x51 -> signs() ? 3 : 1;
      case 0xF8 -> 3;
      default -> 1;
    };
  }

  void pace(int rate) {
    bytesPerSecond = rate;
    stored = 0;
    filledAt = System.nanoTime();
  }

  void goStale(int ringBytes, int step) {
    ring = new byte[ringBytes];
    noise.nextBytes(ring);
    ringStep = step;
    ringOffset = 0;
  }

  byte[] answer(byte[] request) {
    int code = request[0] & 0xff;
    ByteBuffer arguments = ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN);
    if (fault == Fault.SILENCE || fault == Fault.NEVER_QUIET) {
      return new byte[0];
    } else if (streaming && code != 0x05) {
      return NACK;
    }
    return switch (code) {
      case 0x01 -> status();
      case 0x04 -> request[1] == 0 ? startStream() : oneShot(arguments.getChar(2));
      case 0x05 -> stop();
      case 0x07 -> frame(0x17, 12).put(config).array();
      case 0x08 -> configure(Arrays.copyOfRange(request, 1, 13));
      case 0x09 -> statistics();
      case 0x0A -> restart();
      case 0x0B -> info();
      case 0x51 -> signs() ? signedRead(arguments.getChar(1)) : NACK;
      case 0xF7 -> frame(0xF9, 64).put(device.key()).array();
      case 0xF8 -> arguments.getChar(1) == 0x25A1 ? reboot() : NACK;
      case 0xF9 -> certificate();
      default -> NACK;
    };
  }

  /** Returns the bytes that are due without being asked for. */
  byte[] unasked() {
    boolean sends = fault == Fault.NEVER_QUIET || (streaming && fault != Fault.SILENCE);
    return data(sends ? Math.min(ready(), 512) : 0);
  }

  private boolean signs() {
    return version >= 0x0005000D;
  }

  private int ready() {
    long now = System.nanoTime();
    double made = bytesPerSecond == 0 ? STORE_BYTES : (now - filledAt) * 1e-9 * bytesPerSecond;
    filledAt = now;
    stored = Math.min(STORE_BYTES, stored + made);
    return fault == Fault.EMPTY_STORE ? 0 : (int) stored;
  }

  private byte[] status() {
    int shown = flags;
    if (startUpPolls > 0) {
      startUpPolls--;
      shown = STARTING;
    }
    return frame(0x11, 5).put((byte) shown).putInt(ready()).array();
  }

  private byte[] stop() {
    streaming = false;
    return fault == Fault.UNACKNOWLEDGED_STOP ? new byte[0] : status();
  }

  private byte[] startStream() {
    streaming = !refuses(1);
    return streaming ? status() : NACK;
  }

  private boolean refuses(int count) {
    if (count > ready()) {
      overdrafts++;
      return true;
    }
    return count == 0 || flags != HEALTHY || startUpPolls > 0 || fault == Fault.NACK;
  }

  private byte[] oneShot(int count) {
    return refuses(count)
        ? NACK
        : damaged(ByteBuffer.allocate(6 + count).put(status()).put(data(count)).array());
  }

  private byte[] signedRead(int count) {
    if (refuses(count)) {
      return NACK;
    }
    byte[] block = data(count);
    if (firstBlock == null) {
      firstBlock = block;
    } else if (fault == Fault.REPLAY) {
      block = Arrays.copyOf(firstBlock, count);
    }
    byte[] reply = frame(0x52, count + 64).put(block).put(device.sign(block)).array();
    if (fault == Fault.ALTERED_DATA) {
      reply[1 + count / 2] ^= 1;
    } else if (fault == Fault.FAILS_DURING_READ) {
      flags |= 0x40;
    }
    return damaged(reply);
  }

  private byte[] damaged(byte[] reply) {
    if (fault != Fault.LOST_BYTE && fault != Fault.LOST_CODE) {
      return reply;
    }
    int lost = fault == Fault.LOST_CODE ? 0 : reply.length / 2;
    System.arraycopy(reply, lost + 1, reply, lost, reply.length - lost - 1);
    return Arrays.copyOf(reply, reply.length - 1);
  }

  /** Raw noise has six bits a byte and raw samples have four, so that a test can tell them. */
  private byte[] data(int count) {
    byte[] bytes = new byte[count];
    noise.nextBytes(bytes);
    if (ring.length > 0 && count > 0) {
      for (int i = 0; i < count; i++) {
        bytes[i] = ring[(ringOffset + i) % ring.length];
      }
      ringOffset = (ringOffset + ringStep) % ring.length;
    }
    int mask = config[0] == 0 ? 0xff : config[0] == 1 ? 0x3f : 0x0f;
    for (int i = 0; i < count; i++) {
      int value = switch (fault) {
        case CONSTANT -> 0x5a;
        // A value that came twice in the digest could trip the proportion test first.
        case STUCK_DIGEST -> bytes[0] + i % 32;
        // This byte takes the code's place, and must not be a code by chance.
        case LOST_CODE -> i == 0 ? 0x5a : bytes[i];
        case BIASED -> i % 4 == 0 ? 0x5a : bytes[i];
        default -> bytes[i];
      };
      bytes[i] = (byte) (value & (i < rawLeftInStore ? 0x0f : mask));
    }
    rawLeftInStore = Math.max(0, rawLeftInStore - count);
    stored -= count;
    generated += count;
    return bytes;
  }

  private byte[] configure(byte[] wanted) {
    int blockSize = ByteBuffer.wrap(wanted).order(ByteOrder.LITTLE_ENDIAN).getChar(8);
    if (blockSize == 0 || blockSize > 4096) {
      return NACK;
    }
    if (fault != Fault.IGNORES_CONFIG) {
      // The worse of the two possibilities: a change of mode leaves the store as it is.
      rawLeftInStore = config[0] != 0 && wanted[0] == 0 ? ready() : 0;
      config = wanted;
    }
    return status();
  }

  private byte[] restart() {
    flags = HEALTHY;
    generated = 0;
    startUpPolls = 3;
    return status();
  }

  private byte[] reboot() {
    restart();
    return new byte[] {(byte) 0xF8};
  }

  private byte[] statistics() {
    return frame(0x19, 30)
        .putLong(generated)
        .putInt(flags >> 6 & 1)
        .putInt(flags >> 7 & 1)
        .putInt(flags >> 5 & 1)
        .putInt(100_696)
        .putShort((short) 2047)
        .putFloat(45.5f)
        .array();
  }

  private byte[] info() {
    return frame(0x1B, 56)
        .putInt(0x0001000C)
        .putInt(version)
        .put(Arrays.copyOf(serial.getBytes(US_ASCII), 24))
        .put(Arrays.copyOf(hardware.getBytes(US_ASCII), 24))
        .array();
  }

  private byte[] certificate() {
    ByteBuffer message = ByteBuffer.allocate(72).order(ByteOrder.LITTLE_ENDIAN);
    message.put(new byte[] {0, 0, 1, 1}).putInt(number).put(device.key());
    Signer issuer = fault == Fault.FOREIGN_CERTIFICATE ? new Signer("stranger") : authority;
    return frame(0xFB, 64).put(issuer.sign(message.array())).array();
  }

  private static ByteBuffer frame(int code, int length) {
    return ByteBuffer.allocate(1 + length).order(ByteOrder.LITTLE_ENDIAN).put((byte) code);
  }
}
