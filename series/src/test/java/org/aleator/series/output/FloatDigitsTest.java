package org.aleator.series.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatDigitsTest {
  /** The digits are those of NumPy 2.4.6's {@code np.format_float_scientific} for these bits. */
  @ParameterizedTest
  @CsvSource({
    "00000000, 0",
    "80000000, -0",
    "00000001, 1E-45",
    "00800000, 1.1754944E-38",
    "3a83126e, 9.999999E-4",
    "3a83126f, 0.001",
    "bdcccccd, -0.1",
    "42c80000, 100",
    "4a000001, 2097152.2",
    "4b189680, 1E7",
    "4c000004, 3.355445E7",
    "50061c46, 9E9",
    "6b000000, 1.5474251E26",
    "7f7fffff, 3.4028235E38"
  })
  void digitsAreNumPys(String bits, String text) {
    assertThat(FloatDigits.of(Float.intBitsToFloat(Integer.parseUnsignedInt(bits, 16))))
        .isEqualTo(text);
  }

  /**
   * 7.038531E-26 is this float when it is read as one, but the next when read as a double first.
   */
  @Test
  void textSurvivesBeingRoundedTwice() {
    float value = Float.intBitsToFloat(0x15ae43fd);
    assertThat((float) 7.038531E-26).isNotEqualTo(value);
    assertThat(FloatDigits.of(value)).isEqualTo("7.0385307E-26");
  }

  @Test
  void textReadsBackAndNoShorterOneDoes() {
    IntStream aroundPowersOfTwo =
        IntStream.range(1, 255).flatMap(e -> IntStream.rangeClosed((e << 23) - 1, (e << 23) + 1));
    IntStream.concat(aroundPowersOfTwo, new Random(1).ints(5000, 1, 0x7f800000)).forEach(bits -> {
      float value = Float.intBitsToFloat(bits);
      String text = FloatDigits.of(value);
      assertEquals(value, Float.parseFloat(text));
      assertEquals(value, (float) Double.parseDouble(text));
      int fewer = new BigDecimal(text).stripTrailingZeros().precision() - 1;
      for (RoundingMode way : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
        if (fewer > 0) {
          BigDecimal shorter = new BigDecimal(value).round(new MathContext(fewer, way));
          assertNotEquals(value, Float.parseFloat(shorter.toString()), text);
        }
      }
    });
  }
}
