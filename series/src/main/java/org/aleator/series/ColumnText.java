package org.aleator.series;

import java.util.ArrayList;
import java.util.List;

/**
 * Every cell of one column, with its line. The cells share a few texts, since an object for each
 * would take several times the memory, and one growing text would leave its old copies behind.
 */
final class ColumnText {
  private static final int PAGE = 1 << 12;

  private static final class Page {
    final StringBuilder text;
    final int[] ends = new int[PAGE];
    final int[] lines = new int[PAGE];

    Page(int capacity) {
      text = new StringBuilder(capacity);
    }

    int start(int at) {
      return at == 0 ? 0 : ends[at - 1];
    }
  }

  private final List<Page> pages = new ArrayList<>();
  private int size;

  void add(int line, String cell) {
    if (size % PAGE == 0) {
      int likely = size == 0 ? 0 : pages.get(pages.size() - 1).text.length();
      pages.add(new Page(likely + likely / 32));
    }
    Page page = pages.get(size / PAGE);
    page.ends[size % PAGE] = page.text.append(cell).length();
    page.lines[size++ % PAGE] = line;
  }

  int size() {
    return size;
  }

  String cell(int index) {
    Page page = pages.get(index / PAGE);
    return page.text.substring(page.start(index % PAGE), page.ends[index % PAGE]);
  }

  /** Returns the number in a cell, or NaN if it holds none that is written with this mark. */
  double number(int index, DecimalMark mark) {
    Page page = pages.get(index / PAGE);
    double value = mark.parseShort(page.text, page.start(index % PAGE), page.ends[index % PAGE]);
    return Double.isNaN(value) ? mark.parse(cell(index)) : value;
  }

  int line(int index) {
    return pages.get(index / PAGE).lines[index % PAGE];
  }

  /** Returns the cell and its line, for a message. */
  String locate(int index) {
    return CellKinds.quote(cell(index)) + " on line " + line(index);
  }
}
