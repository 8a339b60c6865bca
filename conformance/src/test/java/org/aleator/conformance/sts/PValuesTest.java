package org.aleator.conformance.sts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.input.Input;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PValuesTest {
  @Test
  void bitsOfEGetNistPValues() throws IOException {
    assertMatchesNist("e", Vectors.e());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pi", "sqrt2", "sqrt3"})
  void otherConstantsGetNistPValues(String name) throws IOException {
    assertMatchesNist(
        name, Files.readAllBytes(ReferenceData.path("vectors/sp800-22/" + name + ".bin")));
  }

  @Test
  void otherLengthsAndParametersGetNistPValues() throws IOException {
    for (JsonElement each : Vectors.json("sp800-22/parameters.json").getAsJsonArray("cases")) {
      JsonObject expected = each.getAsJsonObject();
      Sts suite = Sts.standard().withLength(expected.get("length").getAsInt());
      for (StsCheck test : StsCheck.values()) {
        JsonElement block = expected.getAsJsonObject("blockLengths").get(test.key());
        suite = block == null ? suite : suite.withBlockLength(test, block.getAsInt());
      }
      assertMatches(first(suite, Vectors.e()), expected.getAsJsonObject("pValues"), 1e-6);
    }
  }

  @Test
  void exactLongestRunUsesTheTrueChances() throws IOException {
    // The histogram 11 18 23 16 16 9 7 against 0.086632, 0.208201, 0.248419 and so on.
    assertThat(
            first(Sts.standard().withExactConstants(), Vectors.e()).pValues(StsCheck.LONGEST_RUN))
        .singleElement()
        .satisfies(p -> assertThat(p).isCloseTo(0.718365838, within(1e-8)));
  }

  @Test
  void rowsAreLabelledInNistOrder() throws IOException {
    JsonObject labels = Vectors.json("sp800-22/expected.json").getAsJsonObject("labels");
    List<Row> rows = Sts.standard().judge(Input.of(new byte[100])).rows();
    assertThat(rows).hasSize(188);
    labels
        .asMap()
        .forEach((key, expected) -> assertThat(
                rows.stream().filter(row -> row.test().key().equals(key)).map(Row::label))
            .isEqualTo(expected.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList()));
  }

  private static void assertMatchesNist(String name, byte[] bits) throws IOException {
    JsonObject expected =
        Vectors.json("sp800-22/expected.json").getAsJsonObject("streams").getAsJsonObject(name);
    assertMatches(first(Sts.standard(), bits), expected.getAsJsonObject("pValues"), 1e-7);
    StreamResult exact = first(Sts.standard().withExactConstants(), bits);
    for (StsCheck test : List.of(StsCheck.OVERLAPPING_TEMPLATE, StsCheck.LINEAR_COMPLEXITY)) {
      double corrected =
          expected.getAsJsonObject("correctedPValues").get(test.key()).getAsDouble();
      assertThat(exact.pValues(test).get(0)).as(test.key()).isCloseTo(corrected, within(1e-7));
    }
  }

  private static void assertMatches(StreamResult actual, JsonObject expected, double tolerance) {
    for (StsCheck test : StsCheck.values()) {
      List<JsonElement> values =
          expected.has(test.key()) ? expected.getAsJsonArray(test.key()).asList() : List.of();
      assertThat(actual.pValues(test).stream().mapToDouble(p -> p).toArray())
          .as(test.key())
          .containsExactly(
              values.stream().mapToDouble(JsonElement::getAsDouble).toArray(), within(tolerance));
    }
  }

  private static StreamResult first(Sts suite, byte[] bytes) throws IOException {
    List<StreamResult> results = new ArrayList<>();
    suite.withStreams(1).judge(Input.of(bytes), results::add);
    return results.get(0);
  }
}
