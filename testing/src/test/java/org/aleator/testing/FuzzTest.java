package org.aleator.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FuzzTest {
  private final Fuzz fuzz = Fuzz.refusedWith(IllegalArgumentException.class);

  @Test
  void leakedSubclassFails() {
    assertThatThrownBy(() -> fuzz.text(List.of("12"), Integer::valueOf))
        .hasMessageContaining("undocumented")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @Test
  void parserThatBelievesALengthFails() {
    assertThatThrownBy(() -> fuzz.bytes(
            List.of(new byte[] {0}),
            input -> assertThat(new byte[input.length > 0 && input[0] < 0 ? 70 << 20 : 0])
                .isNotNull()))
        .hasMessageContaining("bytes were allocated");
  }

  @Test
  void inputsVaryAndRepeatBetweenRuns() {
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    fuzz.tries(200).text(List.of("name=value, 1234"), first::add);
    fuzz.tries(200).text(List.of("name=value, 1234"), second::add);
    assertThat(first).isEqualTo(second);
    assertThat(first.stream().distinct()).hasSizeGreaterThan(150);
  }
}
