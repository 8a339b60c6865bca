package org.aleator.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.aleator.benchmarks.Table.Score;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void eachParameterGetsARatioToItsOwnFastestPeer() {
    List<Score> scores = List.of(
        new Score("aleator", "n 1", 2),
        new Score("aleator", "n 2", 4000),
        new Score("slow", "n 1", 100),
        new Score("slow", "n 2", 3000),
        new Score("quick", "n 1", 6),
        new Score("quick", "n 2", 9000));
    assertThat(Table.lines("fill", 1.5, scores))
        .containsExactly(
            "| fill, n 1 | 2.00 ns | quick | 6.00 ns | 3.00x | 1.5x, met |",
            "| fill, n 2 | 4.00 us | slow | 3.00 us | 0.75x | 1.5x, **missed** |");
  }

  @Test
  void rowWithoutAPeerIsRefused() {
    assertThatThrownBy(() -> Table.lines("fill", 1, List.of(new Score("aleator", "", 2))))
        .hasMessageContaining("a peer");
  }

  @Test
  void secondTurnGoesToUsAndToEachRowsFastestPeer() {
    List<Table.Score> scores = List.of(
        new Table.Score("aleator", "size 1", 9),
        new Table.Score("quick", "size 1", 2),
        new Table.Score("slow", "size 1", 3),
        new Table.Score("aleator", "size 2", 1),
        new Table.Score("quick", "size 2", 5),
        new Table.Score("wide", "size 2", 4));
    assertThat(Table.leaders("work", scores)).containsExactly("aleator", "quick", "wide");
  }
}
