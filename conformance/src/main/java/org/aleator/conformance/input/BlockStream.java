package org.aleator.conformance.input;

import java.io.IOException;
import java.io.InputStream;

/** A stream that implements only the reading of blocks. */
abstract class BlockStream extends InputStream {
  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }
}
