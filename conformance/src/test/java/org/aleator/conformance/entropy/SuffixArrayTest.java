package org.aleator.conformance.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuffixArrayTest {
  @Test
  void sharedPrefixesEqualThoseOfAPlainSort() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] text = new byte[1 + random.nextInt(120)];
      int period = 1 + random.nextInt(text.length);
      for (int i = 0; i < text.length; i++) {
        text[i] = i < period ? (byte) random.nextInt(2 + round % 3) : text[i - period];
      }
      byte[][] suffixes = IntStream.range(0, text.length)
          .mapToObj(start -> Arrays.copyOfRange(text, start, text.length))
          .sorted(Arrays::compare)
          .toArray(byte[][]::new);
      int[] expected = new int[text.length];
      Arrays.setAll(expected, i -> i == 0 ? 0 : Arrays.mismatch(suffixes[i - 1], suffixes[i]));
      assertThat(SuffixArray.sharedPrefixes(Symbols.of(text, 2))).isEqualTo(expected);
      assertThat(WindowSort.sharedPrefixes(Symbols.of(text, 2))).hasValue(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 16, 17, 40, 100, 256})
  void bothSortsAgreeOnNoiseWithRepeatsAndATailOfZeros(int alphabet) {
    Random random = new Random(alphabet);
    byte[] text = new byte[20_000];
    for (int i = 0; i < text.length - 30; i++) {
      text[i] = i > 500 && i % 200 < 40 ? text[i - 307] : (byte) random.nextInt(alphabet);
    }
    Symbols symbols = Symbols.of(text, 8);
    assertThat(WindowSort.sharedPrefixes(symbols)).hasValue(SuffixArray.sharedPrefixes(symbols));
  }

  @Test
  void windowsGiveUpOnALongRepeat() {
    assertThat(WindowSort.sharedPrefixes(Symbols.of(new byte[1000], 1))).isEmpty();
  }
}
