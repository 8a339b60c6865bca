package org.aleator.devices.qcicada;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.aleator.devices.DeviceException;

/** An InputStream over blocks from the unit, which keeps no byte that it has handed out. */
final class UnitStream extends InputStream {
  /** Fetches a block, of any size but best near {@code wanted}. An empty one ends the stream. */
  @FunctionalInterface
  interface Blocks {
    byte[] next(int wanted) throws DeviceException;
  }

  /** Runs when the stream is closed. */
  @FunctionalInterface
  interface Ending {
    void run() throws DeviceException;
  }

  private final Blocks blocks;
  private final Ending ending;
  private volatile boolean closed;
  private byte[] block = new byte[0];
  private int position;

  UnitStream(Blocks blocks, Ending ending) {
    this.blocks = blocks;
    this.ending = ending;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    if (closed) {
      throw new IOException("the stream is closed");
    } else if (length == 0) {
      return 0;
    } else if (position == block.length) {
      block = blocks.next(Math.min(length, Verifier.BLOCK_BYTES));
      position = 0;
    }
    int count = Math.min(length, block.length - position);
    System.arraycopy(block, position, buffer, offset, count);
    Arrays.fill(block, position, position + count, (byte) 0);
    position += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() throws DeviceException {
    closed = true;
    ending.run();
  }
}
