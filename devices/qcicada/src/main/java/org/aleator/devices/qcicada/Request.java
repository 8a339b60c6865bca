package org.aleator.devices.qcicada;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The bytes of one command, and the shape of its reply. No other command can be sent. */
final class Request {
  /** The reply code that comes with a status. */
  static final int ACK = 0x11;

  /** The one-byte reply to any refused request. */
  static final int NACK = 0x12;

  static final int STATUS_BYTES = 5;

  static final Request GET_STATUS = new Request("GET_STATUS", ACK, STATUS_BYTES, (byte) 0x01);
  static final Request STREAM = start(0, 0);
  static final Request STOP = new Request("STOP", ACK, STATUS_BYTES, (byte) 0x05);
  static final Request GET_CONFIG = new Request("GET_CONFIG", 0x17, 12, (byte) 0x07);
  static final Request GET_STATISTICS = new Request("GET_STATISTICS", 0x19, 30, (byte) 0x09);
  static final Request RESET = new Request("RESET", ACK, STATUS_BYTES, (byte) 0x0A);
  static final Request GET_INFO = new Request("GET_INFO", 0x1B, 56, (byte) 0x0B);
  static final Request GET_PUBLIC_KEY = new Request("GET_PUBLIC_KEY", 0xF9, 64, (byte) 0xF7);
  static final Request GET_CERTIFICATE = new Request("GET_CERTIFICATE", 0xFB, 64, (byte) 0xF9);
  static final Request REBOOT =
      new Request("REBOOT", 0xF8, 0, (byte) 0xF8, (byte) 0xA1, (byte) 0x25);

  final int replyCode;

  /** How many bytes follow the reply code. */
  final int replyLength;

  private final String name;
  private final byte[] bytes;

  private Request(String name, int replyCode, int replyLength, byte... bytes) {
    this.name = name;
    this.replyCode = replyCode;
    this.replyLength = replyLength;
    this.bytes = bytes;
  }

  static Request oneShot(int count) {
    return start(1, count);
  }

  private static Request start(int mode, int count) {
    byte[] bytes = frame(0x04, 3).put((byte) mode).putChar((char) count).array();
    return new Request("START", ACK, STATUS_BYTES + count, bytes);
  }

  static Request signedRead(int count) {
    return new Request(
        "SIGNED_READ", 0x52, count + 64, frame(0x51, 2).putChar((char) count).array());
  }

  static Request setConfig(Config config) {
    byte[] bytes = frame(0x08, 12).put(Codec.encode(config)).array();
    return new Request("SET_CONFIG", ACK, STATUS_BYTES, bytes);
  }

  private static ByteBuffer frame(int code, int argumentBytes) {
    return ByteBuffer.allocate(1 + argumentBytes).order(ByteOrder.LITTLE_ENDIAN).put((byte) code);
  }

  byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public String toString() {
    return name;
  }
}
