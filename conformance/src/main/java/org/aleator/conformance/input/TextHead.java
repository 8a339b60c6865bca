package org.aleator.conformance.input;

import java.util.List;

/**
 * The start of a text, from which its form is told.
 *
 * @param lines its lines, with comments emptied; the last may be cut short
 * @param cut whether the text goes on
 */
record TextHead(List<String> lines, boolean cut) {
  static TextHead of(String text, boolean cut) {
    return new TextHead(
        text.replace("\ufeff", "")
            .replace('\u00a0', ' ')
            .lines()
            .map(line -> TextCursor.isComment(line) ? "" : line)
            .toList(),
        cut);
  }

  /** Returns the lines that are known to be whole. */
  List<String> wholeLines() {
    return cut && !lines.isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }

  /** Returns the text from a line on, counting from 0. */
  String from(int line) {
    return String.join("\n", lines.subList(line, lines.size()));
  }

  /** Returns the line in which the last third of the text starts, which no banner reaches. */
  int lateLine() {
    int left = 2 * lines.stream().mapToInt(String::length).sum() / 3;
    int line = 0;
    while (line + 1 < lines.size() && (left -= lines.get(line).length()) >= 0) {
      line++;
    }
    return line;
  }
}
