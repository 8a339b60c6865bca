package org.aleator.conformance.entropy;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The min-entropy of a run of samples, by every estimator that could run on them.
 *
 * <pre>{@code
 * double bitsOfEntropyPerSample = MinEntropy.assess(samples, 8).assessed();
 * }</pre>
 *
 * @param samples how many samples were assessed
 * @param bitsPerSample their width
 * @param distinctSymbols how many different values occurred
 * @param literal the estimates from the samples as they are, in bits a sample
 * @param bitstring the estimates from all their bits in a row, in bits a bit; empty for data with
 *     fewer than three values
 */
public record Assessment(
    int samples,
    int bitsPerSample,
    int distinctSymbols,
    Map<Estimator, Estimate> literal,
    Map<Estimator, Estimate> bitstring) {

  /** Copies the estimates, in the standard's order. */
  public Assessment {
    if (literal.isEmpty()) {
      throw new IllegalArgumentException("literal must hold at least one estimate");
    }
    literal = Collections.unmodifiableMap(new TreeMap<>(literal));
    bitstring = Collections.unmodifiableMap(new TreeMap<>(bitstring));
  }

  /**
   * Returns the bits of min-entropy that a sample may be credited with (section 3.1.3): the lowest
   * estimate from the samples, or their width times the lowest from their bits if that is less.
   */
  public double assessed() {
    return Math.min(hOriginal(), bitsPerSample * hBitstring().orElse(1));
  }

  /** Returns the lowest estimate from the samples as they are. */
  public double hOriginal() {
    return lowest(literal).getValue().minEntropy();
  }

  /** Returns the lowest estimate from the bit string, if that was assessed. */
  public OptionalDouble hBitstring() {
    return bitstring.values().stream().mapToDouble(Estimate::minEntropy).min();
  }

  /** Returns the estimator that set {@link #assessed()}. */
  public Estimator weakest() {
    return lowest(assessed() < hOriginal() && !bitstring.isEmpty() ? bitstring : literal)
        .getKey();
  }

  private static Map.Entry<Estimator, Estimate> lowest(Map<Estimator, Estimate> estimates) {
    return Collections.min(
        estimates.entrySet(),
        Comparator.comparingDouble(entry -> entry.getValue().minEntropy()));
  }
}
