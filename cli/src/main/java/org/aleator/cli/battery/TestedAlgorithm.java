package org.aleator.cli.battery;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.cli.random.Algorithms;
import org.aleator.generators.Generators;

/** An algorithm that can be tested. */
record TestedAlgorithm(String name, int wordBits, boolean seeded) {
  /** Commons RNG's names for the algorithms that both libraries have. */
  private static final Map<String, String> COMMONS_NAMES = Map.ofEntries(
      entry("MT", "Mt19937"),
      entry("MT_64", "Mt19937_64"),
      entry("SPLIT_MIX_64", "SplitMix64"),
      entry("XO_SHI_RO_128_PP", "Xoshiro128PlusPlus"),
      entry("XO_SHI_RO_256_PP", "Xoshiro256PlusPlus"),
      entry("XO_SHI_RO_256_SS", "Xoshiro256StarStar"),
      entry("XO_RO_SHI_RO_128_PLUS", "Xoroshiro128Plus"),
      entry("PCG_XSH_RR_32", "Pcg32"),
      entry("PCG_XSH_RS_32", "PcgRsFast"),
      entry("MSWS", "MiddleSquareWeyl"),
      entry("SFC_64", "Sfc64"),
      entry("PHILOX_4X64", "Philox4x64"));

  /** Returns the catalogue, and the one secure algorithm that needs no device. */
  static List<TestedAlgorithm> all() {
    return Stream.concat(
            Generators.all().stream().map(a -> a.name()), Stream.of(Algorithms.DEFAULT))
        .map(TestedAlgorithm::named)
        .toList();
  }

  static TestedAlgorithm named(String name) {
    Optional<TestedAlgorithm> seeded = Generators.find(
            COMMONS_NAMES.getOrDefault(name.toUpperCase(Locale.ROOT), name))
        .map(algorithm -> new TestedAlgorithm(algorithm.name(), algorithm.wordBits(), true));
    return seeded
        .or(() -> Algorithms.secureName(name)
            .map(secure -> new TestedAlgorithm(secure, Long.SIZE, false)))
        .orElseThrow(() -> new IllegalArgumentException(
            "there is no generator named '" + name + "'; see 'aleator stress list'"));
  }
}
