package org.aleator.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A text in pieces of whole rows, read as they are needed. The first few are looked at many times;
 * the last pass lets each go, so that a long file is never in memory at once.
 */
final class TextPieces {
  /** About as many characters as a piece should have. */
  static final int SIZE = 1 << 16;

  @FunctionalInterface
  interface Source {
    /** Returns the next piece, which is empty only at the end. */
    String next() throws IOException;
  }

  private final Source source;
  private final boolean converted;
  private final List<String> pieces = new ArrayList<>();

  /** {@code converted} says that it is CSV which was made from a binary format. */
  TextPieces(Source source, boolean converted) {
    this.source = source;
    this.converted = converted;
  }

  boolean isConverted() {
    return converted;
  }

  /** Returns whether there is such a piece. Ask for them in order. */
  boolean has(int index) {
    if (index == pieces.size()) {
      try {
        pieces.add(source.next());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return !pieces.get(index).isEmpty();
  }

  String get(int index) {
    return pieces.get(index);
  }

  String take(int index) {
    return pieces.set(index, "");
  }
}
