package org.aleator.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aleator.series.calendar.DateCells;
import org.aleator.series.calendar.DateOrder;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways through a long file give what the libraries give. */
class ShortcutsTest {
  private static final Fuzz NEVER_REFUSED = new Fuzz(error -> false, 250);

  private static double number(String cell, DecimalMark mark) {
    ColumnText cells = new ColumnText();
    cells.add(1, cell);
    return cells.number(0, mark);
  }

  @Test
  void numbersEqualTheJdksToTheLastBit() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(19))
          .toPlainString();
      assertEquals(Double.parseDouble(text), number(text, DecimalMark.POINT), text);
      assertEquals(
          Double.parseDouble(text), number(text.replace('.', ','), DecimalMark.COMMA), text);
    }
  }

  @Test
  void damagedNumberIsReadAsTheLongWayReadsIt() {
    NEVER_REFUSED.text(List.of("-0", "12.5", "-.5", "7.", "1,234.5", "-", "1.2.3"), cell -> {
      for (DecimalMark mark : DecimalMark.values()) {
        assertEquals(mark.parse(cell), number(cell, mark));
      }
    });
  }

  @Test
  void timeStampsEqualTheJdks() {
    new Random(2).longs(2000, -4_000_000_000L, 8_000_000_000L).forEach(seconds -> {
      String stamp = Instant.ofEpochSecond(seconds).toString();
      for (String cell :
          List.of(stamp, stamp.replace('T', ' ').replace("Z", ""), stamp.replace("Z", "+00:00"))) {
        assertEquals((double) seconds, DateCells.seconds(cell, DateOrder.DAY_FIRST), cell);
      }
    });
  }

  @ParameterizedTest
  @ValueSource(chars = {',', '\t', ' ', DelimitedText.NONE})
  void rowsAfterTheLastQuoteEqualTheParsers(char separator) {
    String sample = "\"t\r\n\",x\r\n1, 2\t3\r\n\r\n ,\t\r4 \u00a0,5,\n\n6\t 7,";
    NEVER_REFUSED.text(List.of(sample, sample.substring(9)), text -> {
      DelimitedText rows = new DelimitedText(new TextPieces(() -> "", false), separator, 0);
      assertThat(all(rows, text, text.lastIndexOf('"'))).isEqualTo(all(rows, text, text.length()));
    });
  }

  private static List<TextRow> all(DelimitedText rows, String text, int lastParsed) {
    List<TextRow> all = new ArrayList<>();
    rows.parse(text, 1, /* lenient= */ true, lastParsed, all::add);
    // Spaces at the very end are a row to one and not to the other, and nothing follows from that.
    while (!all.isEmpty() && all.get(all.size() - 1).isBlank()) {
      all.remove(all.size() - 1);
    }
    return all;
  }
}
