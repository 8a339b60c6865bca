package org.aleator.conformance.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Random;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.input.Input;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinEntropyTest {
  @ParameterizedTest
  @ValueSource(strings = {"ringOsc-nist", "biased-random-bytes"})
  void nistSamplesGetNistResults(String name) throws IOException {
    assertMatches(
        Files.readAllBytes(ReferenceData.path("vectors/sp800-90b/" + name + ".bin")),
        Vectors.json("sp800-90b/expected.json").getAsJsonObject("files").getAsJsonObject(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"truerand_4bit", "truerand_8bit"})
  @Tag("slow")
  void nistsIdealSamplesGetNistResults(String name) throws IOException {
    nistSamplesGetNistResults(name);
  }

  @ParameterizedTest
  @EnumSource
  void flawedSourcesGetNistResults(NoiseModel model) throws IOException {
    assertMatches(
        model.samples(), Vectors.json("sp800-90b/models.json").getAsJsonObject(model.name()));
  }

  /** Loops that outlast the tables. The counts are those of NIST's two functions, in 1.1.7. */
  @ParameterizedTest
  @CsvSource({
    "5, 4, 105000, 225000, 114922, 63067, 56462, 10",
    "7, 256, 5800, 40000, 34196, 30665, 2066, 5",
    "12, 4, 7800, 40000, 32164, 25731, 10091, 8"
  })
  void predictorsWithFullTablesGuessAsNistsDo(
      int seed,
      int values,
      int period,
      int length,
      int markovHits,
      int markovRun,
      int dictionaryHits,
      int dictionaryRun) {
    Random random = new Random(seed);
    byte[] samples = new byte[length];
    for (int i = 0; i < length; i++) {
      samples[i] = i < period ? (byte) random.nextInt(values) : samples[i - period];
    }
    Symbols symbols = Symbols.of(samples, 8);
    assertThat(MarkovPredictor.estimate(symbols).details())
        .containsAllEntriesOf(Map.of("C", markovHits, "r", markovRun));
    assertThat(DictionaryPredictor.estimate(symbols).details())
        .containsAllEntriesOf(Map.of("C", dictionaryHits, "r", dictionaryRun));
  }

  @Test
  void samplesAreReadOneAByteOrPacked() throws IOException {
    byte[] bytes = {0b001_010_01, (byte) 0b1_100_111_0};
    assertThat(MinEntropy.readSamples(Input.of(bytes), 3, true, 99)).containsExactly(1, 2, 3, 4, 7);
    assertThat(MinEntropy.readSamples(Input.of(bytes), 3, true, 2)).containsExactly(1, 2);
    assertThat(MinEntropy.readSamples(Input.of(bytes), 8, false, 99)).isEqualTo(bytes);
  }

  @Test
  void constantSamplesHaveNoEntropy() {
    assertThat(MinEntropy.assess(new byte[20_000], 8).assessed()).isEqualTo(0.0);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MinEntropy.assess(new byte[9_999], 8))
        .withMessageContainingAll("9,999", "10,000", "1,000,000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MinEntropy.assess(new byte[] {0, 3, 4}, 2))
        .withMessageContaining("sample 3 is 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MinEntropy.assess(new byte[20_000], 9))
        .withMessageContaining("[1, 8]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MinEntropy.assess(new byte[(1 << 24) + 1], 8))
        .withMessageContaining("16,777,216");
  }

  private static void assertMatches(byte[] samples, JsonObject expected) {
    Assessment actual = MinEntropy.assess(samples, expected.get("bitsPerSample").getAsInt());
    assertMatches(actual.literal(), expected.getAsJsonObject("literal"));
    assertMatches(actual.bitstring(), expected.getAsJsonObject("bitstring"));
    assertThat(actual.assessed()).isCloseTo(expected.get("assessed").getAsDouble(), within(1e-7));
  }

  private static void assertMatches(Map<Estimator, Estimate> actual, JsonObject expected) {
    assertThat(actual.keySet().stream().map(Estimator::key))
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
    actual.forEach((estimator, estimate) -> {
      Map<String, Number> values =
          estimate.with("minEntropy", estimate.minEntropy()).details();
      expected
          .getAsJsonObject(estimator.key())
          .asMap()
          .forEach(
              (key, value) -> assertThat(values.getOrDefault(key, Double.NaN).doubleValue())
                  .as("%s %s", estimator, key)
                  .isCloseTo(value.getAsDouble(), within(1e-7)));
    });
  }
}
