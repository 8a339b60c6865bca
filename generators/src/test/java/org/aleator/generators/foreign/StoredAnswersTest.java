package org.aleator.generators.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays calls whose answers came from the programs that each file's first line names. */
class StoredAnswersTest {
  /** The count of doubles that differ in their last bits is fixed, since ours never change. */
  @ParameterizedTest
  @CsvSource({"numpy.txt, 0", "randomstate.txt, 0", "cpython.txt, 0", "r.txt, 0"})
  void everyAnswerIsTheOriginals(String file, long inexact) throws IOException {
    Comparison comparison = new Comparison();
    try (InputStream in = getClass().getResourceAsStream("/foreign/" + file)) {
      new String(in.readAllBytes(), UTF_8).lines().forEach(comparison::check);
    }
    assertTrue(comparison.calls() > 100);
    assertEquals(
        inexact,
        comparison.doubles().values().stream()
            .mapToLong(Comparison.Doubles::inexact)
            .sum(),
        comparison.doubles().toString());
  }

  @Test
  void wrongAnswersAreNoticed() {
    for (String wrong : new String[] {
      "random() -> 0.7739560485559634",
      "standard_normal() -> 0.30471707975444",
      "integers(10) -> 1",
      "integers(10) -> error",
      "permutation(30) -> 30 values, checksum 1"
    }) {
      Comparison comparison = new Comparison();
      comparison.check("default_rng(42) -> done");
      assertThrows(AssertionError.class, () -> comparison.check(wrong), wrong);
    }
  }
}
