package org.aleator.series.plot;

import java.util.List;
import java.util.stream.Stream;

/**
 * A panel's picture.
 *
 * @param notes sentences, in plain text, on what the picture leaves out or changes
 */
record Drawing(String html, List<String> notes) {
  Drawing {
    notes = List.copyOf(notes);
  }

  /** Returns a reason in place of a picture. */
  static Drawing none(String reason) {
    return new Drawing("", List.of(reason));
  }

  static String leftOut(long count) {
    return "Left out as NaN or infinite: " + PlotText.count(count, "value") + ".";
  }

  Drawing withNote(String note) {
    return new Drawing(html, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
