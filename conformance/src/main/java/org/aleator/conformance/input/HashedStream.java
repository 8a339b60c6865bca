package org.aleator.conformance.input;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;

/**
 * Takes the SHA-256 of what passes. A long stream is hashed on a second thread, beside the tests.
 */
final class HashedStream extends BlockStream {
  private static final int BLOCK = 1 << 21;

  private final InputStream source;
  private final MessageDigest digest;
  private CompletableFuture<?> hashing = CompletableFuture.completedFuture(null);
  private byte[] filling = new byte[0];
  private byte[] spare = new byte[0];
  private int filled;
  private long count;
  private long mostHashed = Long.MAX_VALUE;
  private boolean ended;

  HashedStream(InputStream source) {
    this.source = source;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK must have SHA-256", e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = ended ? -1 : source.read(into, offset, Math.min(length, BLOCK - filled));
    if (read < 0) {
      ended = true;
      return -1;
    }
    int hashed = (int) Math.max(0, Math.min(read, mostHashed - count));
    if (count < BLOCK) {
      digest.update(into, offset, hashed);
    } else if (hashed > 0) {
      filling = filling.length == 0 ? new byte[BLOCK] : filling;
      System.arraycopy(into, offset, filling, filled, hashed);
      filled += hashed;
      if (filled == BLOCK) {
        handOver();
      }
    }
    count += read;
    return read;
  }

  private void handOver() {
    hashing.join();
    byte[] full = filling;
    hashing = CompletableFuture.runAsync(() -> digest.update(full), task -> {
      Thread thread = new Thread(task, "aleator-sha256");
      thread.setDaemon(true);
      thread.start();
    });
    filling = spare;
    spare = full;
    filled = 0;
  }

  /** Hashes nothing beyond the first so many bytes, or beyond those that were already read. */
  void hashAtMost(long bytes) {
    mostHashed = Math.min(mostHashed, Math.max(count, bytes));
  }

  long count() {
    return count;
  }

  /** Returns the digest of what was read. It can be called once. */
  InputDigest finish() {
    hashing.join();
    digest.update(filling, 0, filled);
    return new InputDigest(
        HexFormat.of().formatHex(digest.digest()),
        Math.min(count, mostHashed),
        ended && count <= mostHashed);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
