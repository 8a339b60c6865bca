package org.aleator.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void eachParameterGetsARatioToItsOwnFastestPeer() {
    List<Score> scores = List.of(
        score("aleator", "n 1", 2),
        score("aleator", "n 2", 4000),
        score("slow", "n 1", 100),
        score("slow", "n 2", 3000),
        score("quick", "n 1", 6),
        score("quick", "n 2", 9000));
    assertThat(Table.lines("fill", 1.5, scores))
        .containsExactly(
            "| fill, n 1 | 2.00 ns ±0% | quick | 6.00 ns ±0% | 3.00x | 1.5x, met |",
            "| fill, n 2 | 4.00 us ±0% | slow | 3.00 us ±0% | 0.75x | 1.5x, **missed** |");
  }

  @Test
  void timeIsTheMedianOfBothTurnsAndOneLuckyIterationDecidesNothing() {
    List<Score> scores = List.of(
        score("aleator", "", 1, 12),
        score("lucky", "", 2, 50, 50),
        score("steady", "", 20, 20, 20),
        score("aleator", "", 10, 8, 90));
    // The quartiles of 1, 8, 10, 12 and 90 are 8, 10 and 12.
    assertThat(Table.lines("fill", 0, scores))
        .containsExactly("| fill | 10.0 ns ±20% | steady | 20.0 ns ±0% | 2.00x |  |");
  }

  @Test
  void rowWithoutAPeerIsRefused() {
    assertThatThrownBy(() -> Table.lines("fill", 1, List.of(score("aleator", "", 2))))
        .hasMessageContaining("a peer");
  }

  @Test
  void secondTurnGoesToUsAndToEachRowsFastestPeer() {
    List<Score> scores = List.of(
        score("aleator", "size 1", 9),
        score("quick", "size 1", 2),
        score("slow", "size 1", 3),
        score("aleator", "size 2", 1),
        score("quick", "size 2", 5),
        score("wide", "size 2", 4));
    assertThat(Table.leaders("work", scores)).containsExactly("aleator", "quick", "wide");
  }

  private static Score score(String method, String parameters, double... nanoseconds) {
    return new Score(method, parameters, Arrays.stream(nanoseconds).boxed().toList());
  }
}
