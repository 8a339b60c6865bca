package org.aleator.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class OptionNumbersTest {
  private static final Fuzz FUZZ =
      Fuzz.refusedWith(TypeConversionException.class).tries(1000);

  @ParameterizedTest
  @ValueSource(strings = {"30d", "1f", "0x1p3", "0,5", "", ".", "1e"})
  void javasOwnSpellingsAreNotNumbers(String text) {
    assertThatThrownBy(() -> OptionNumbers.decimal(text)).hasMessageContaining("not a number");
  }

  @Test
  void damagedDecimalIsReadOrRefused() {
    assertThat(OptionNumbers.decimal(" -.25e1")).isEqualTo(-2.5);
    FUZZ.text(List.of("0.5", "-1.e-3", "+.25E7"), OptionNumbers::decimal);
  }

  @Test
  void damagedWholeNumberNeverWrapsRound() {
    FUZZ.text(
        List.of("2147483647", "-2147483648", "+7"),
        text -> assertThat(OptionNumbers.toInt(text)).isEqualTo(Integer.parseInt(text.strip())));
    FUZZ.text(
        List.of("9223372036854775807", "-9223372036854775808", "010"),
        text -> assertThat(OptionNumbers.toLong(text)).isEqualTo(Long.parseLong(text.strip())));
  }
}
