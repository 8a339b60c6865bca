package org.aleator.conformance.input;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Walks through text and counts its lines. It passes over a banner, and lines that start with #.
 */
final class TextCursor {
  private static final int LONGEST_LINE = 1 << 16;

  private final Reader reader;
  private final long bannerLines;
  private final char[] buffer = new char[8192];
  private int next;
  private int filled;
  private long line = 1;
  private long column;
  private boolean lineEnded;

  TextCursor(Reader reader, long bannerLines) {
    this.reader = reader;
    this.bannerLines = bannerLines;
  }

  static boolean isComment(String line) {
    return line.startsWith("#");
  }

  /** Returns the line of the last character, from 1. */
  long line() {
    return line;
  }

  long column() {
    return column;
  }

  int peek() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return next < filled ? buffer[next] : -1;
  }

  /** Returns the next character, or -1. Every line end is a \n, and a skipped line is empty. */
  int next() throws IOException {
    if (column == 0 || lineEnded) {
      startLine();
    }
    int character = peek();
    if (character < 0) {
      return -1;
    }
    next++;
    column++;
    if (character != '\r' && character != '\n') {
      return character;
    }
    if (character == '\r' && peek() == '\n') {
      next++;
    }
    lineEnded = true;
    return '\n';
  }

  private void startLine() throws IOException {
    line += lineEnded ? 1 : 0;
    lineEnded = false;
    column = 0;
    while (peek() == '\ufeff') {
      next++;
    }
    if (line <= bannerLines || peek() == '#') {
      while (peek() >= 0 && peek() != '\r' && peek() != '\n') {
        next++;
      }
    }
  }

  /** Returns the next line without its end, or null if there is none. */
  @Nullable
  String nextLine() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int character; (character = next()) != '\n'; ) {
      if (character < 0) {
        return text.isEmpty() ? null : text.toString();
      }
      if (text.length() == LONGEST_LINE) {
        throw Unreadable.atLine("lines", line, "has over 65,536 characters; fix that line");
      }
      text.append(character == '\u00a0' ? ' ' : (char) character);
    }
    return text.toString();
  }

  /** Returns the next line that is not blank, or null if there is none. */
  @Nullable
  String nextFilledLine() throws IOException {
    String text = nextLine();
    while (text != null && text.isBlank()) {
      text = nextLine();
    }
    return text;
  }
}
