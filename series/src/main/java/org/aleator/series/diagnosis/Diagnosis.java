package org.aleator.series.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.aleator.numerics.Require;

/**
 * The tests that apply to a series, or to several, with what each result means. It is a first look:
 * of some twenty tests at the 5% level, one will often reject by chance.
 *
 * <pre>{@code
 * Diagnosis diagnosis = Diagnosis.of(returns, OptionalInt.empty());
 * diagnosis.findings().forEach(finding -> System.out.println(finding.meaning()));
 * boolean needsGarch = diagnosis.traits().contains(Trait.VOLATILITY_CLUSTERS);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Diagnosis {
  private static final int MOST_SERIES = 12;

  private final Findings findings;
  private final List<Diagnosis> parts;

  private Diagnosis(Findings findings, List<Diagnosis> parts) {
    this.findings = findings;
    this.parts = List.copyOf(parts);
  }

  /**
   * Tests one series of at least 30 values.
   *
   * @param lags for every test that has lags, or empty to let each choose. A test that needs at
   *     least one takes 0 as empty
   */
  public static Diagnosis of(double[] values, OptionalInt lags) {
    return new Diagnosis(SingleSeriesTests.run(values, lags), List.of());
  }

  /**
   * Tests how 2 to 12 series are related, and each by itself for {@link #parts}.
   *
   * @param names what the sentences call the series
   * @param series the values, as {@code [column][row]}
   */
  public static Diagnosis of(List<String> names, double[][] series, OptionalInt lags) {
    Require.count("the number of series", series.length, 2, MOST_SERIES);
    Require.check(
        names.size() == series.length,
        "the number of names",
        "be that of the series",
        names.size());
    List<Diagnosis> parts = new ArrayList<>();
    for (int i = 0; i < series.length; i++) {
      try {
        parts.add(of(series[i], lags));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("in " + names.get(i) + ", " + e.getMessage(), e);
      }
    }
    return new Diagnosis(JointTests.run(names, series, parts, lags), parts);
  }

  /** Returns the tests that were run, in order. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings.found);
  }

  /** Returns why each test or group of tests that could not be run was not, by its name. */
  public Map<String, String> skipped() {
    return Collections.unmodifiableMap(findings.skipped);
  }

  /** Returns what the tests show together. For one series, none means independent values. */
  public Set<Trait> traits() {
    return Collections.unmodifiableSet(findings.traits);
  }

  /** Returns the diagnosis of each of several series, or nothing if this is of one. */
  public List<Diagnosis> parts() {
    return parts;
  }
}
