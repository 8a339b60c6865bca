package org.aleator.cli.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.generators.Algorithm;
import org.aleator.generators.Generators;
import org.junit.jupiter.api.Test;

class ListCommandTest {
  @Test
  void textNamesEveryAlgorithmAndWeakness() {
    Run run = Run.aleator("list");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("AleatorDRBG", "CameraTRNG", "QCicadaQRNG", "HwRNG", "SerialTRNG", "TokenRNG")
        .containsPattern("Mt19937 +32 +2\\^19937 - 1 +jump, leap, advance\n")
        .containsPattern("Xoshiro256ppSimd +64 +2\\^261 - 2\\^5 ")
        .containsPattern("Sfc64 +64 +>= 2\\^64 +-\n");
    for (Algorithm algorithm : Generators.all()) {
      assertThat(run.out()).contains(algorithm.name() + " ");
      algorithm.weaknesses().forEach(weakness -> assertThat(run.out()).contains(weakness));
    }
  }

  @Test
  void everyPeriodIsWrittenExactly() {
    JsonObject listing = Run.aleator("list", "--format", "json").json();
    List<BigInteger> written = listing.getAsJsonArray("seeded").asList().stream()
        .map(entry -> evaluate(entry.getAsJsonObject().get("period").getAsString()))
        .toList();
    assertThat(written)
        .isEqualTo(Generators.all().stream().map(Algorithm::period).toList());
  }

  private static BigInteger evaluate(String formula) {
    return Stream.of(formula.split(" - "))
        .map(term -> BigInteger.TWO.pow(term.equals("1") ? 0 : Integer.parseInt(term.substring(2))))
        .reduce(BigInteger::subtract)
        .orElseThrow();
  }

  @Test
  void jsonHoldsTheCatalogue() {
    JsonObject listing = Run.aleator("list", "--format", "json").json();
    assertThat(listing.get("formatVersion").getAsInt()).isOne();
    assertThat(listing.getAsJsonArray("secure")).hasSize(6);
    List<JsonObject> seeded = listing.getAsJsonArray("seeded").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
    assertThat(seeded).hasSameSizeAs(Generators.all());
    assertThat(seeded)
        .filteredOn(entry -> entry.get("name").getAsString().equals("Pcg64"))
        .singleElement()
        .satisfies(entry -> {
          assertThat(entry.get("period").getAsString()).isEqualTo("2^128");
          assertThat(entry.get("abilities").toString()).contains("split");
        });
  }
}
