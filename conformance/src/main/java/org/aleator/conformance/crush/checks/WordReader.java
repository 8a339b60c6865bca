package org.aleator.conformance.crush.checks;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Hands out each byte of the data once, in words. It never reads ahead. */
public final class WordReader {
  /** The most words that are read at once. They stay in the processor's cache. */
  static final int BLOCK = 1 << 14;

  /** Where the bytes come from. */
  public interface ByteSource {
    /** Fills the start of an array, and returns fewer than {@code count} only at the end. */
    int read(byte[] into, int count) throws IOException;
  }

  /** Takes a group of words that starts at an index. */
  interface GroupVisitor {
    void visit(int[] words, int start);
  }

  /** Takes a pair of words, and its number from 0. */
  interface PairVisitor {
    void visit(int index, int first, int second);
  }

  private final ByteSource source;
  private final byte[] bytes = new byte[BLOCK * Integer.BYTES];
  private final int[] block = new int[BLOCK];
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private long bytesRead;

  public WordReader(ByteSource source) {
    this.source = source;
  }

  /** Sets the order of the bytes in the words to come. */
  public void order(ByteOrder order) {
    this.order = order;
  }

  public long bytesRead() {
    return bytesRead;
  }

  /** Returns an array that starts with the next words, and that the next call overwrites. */
  int[] next(int count) throws IOException {
    fetch(count * Integer.BYTES).asIntBuffer().get(block, 0, count);
    return block;
  }

  /** Shows the visitor so many groups of consecutive words. */
  void forGroups(int groups, int groupWords, GroupVisitor visitor) throws IOException {
    for (int left = groups; left > 0; left -= BLOCK / groupWords) {
      int count = Math.min(left, BLOCK / groupWords) * groupWords;
      visitAll(next(count), count, groupWords, visitor);
    }
  }

  private static void visitAll(int[] words, int count, int groupWords, GroupVisitor visitor) {
    for (int start = 0; start < count; start += groupWords) {
      visitor.visit(words, start);
    }
  }

  /** Shows the visitor so many pairs of consecutive words. */
  void forPairs(int pairs, PairVisitor visitor) throws IOException {
    for (int done = 0; done < pairs; done += BLOCK / 2) {
      int count = Math.min(pairs - done, BLOCK / 2);
      visitPairs(next(2 * count), done, count, visitor);
    }
  }

  private static void visitPairs(int[] words, int done, int count, PairVisitor visitor) {
    for (int i = 0; i < count; i++) {
      visitor.visit(done + i, words[2 * i], words[2 * i + 1]);
    }
  }

  /** Returns 64-bit words. One 32-bit word is skipped if they would straddle the data's own. */
  long[] nextLongs(int count) throws IOException {
    fetch((int) (bytesRead % Long.BYTES));
    long[] longs = new long[count];
    for (int done = 0; done < count; done += BLOCK / 2) {
      int more = Math.min(count - done, BLOCK / 2);
      fetch(more * Long.BYTES).asLongBuffer().get(longs, done, more);
    }
    return longs;
  }

  private ByteBuffer fetch(int count) throws IOException {
    int read = source.read(bytes, count);
    bytesRead += read;
    if (read < count) {
      throw new DataEnded();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** The data ended cleanly, but in the middle of a test. */
  public static final class DataEnded extends EOFException {
    private static final long serialVersionUID = 1;
  }
}
