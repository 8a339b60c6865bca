package org.aleator.processes.copulas;

import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.numerics.Quadrature;
import org.aleator.processes.Serial;
import org.aleator.processes.Tables;
import org.aleator.processes.copulas.PairCopula.Reflection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PairCopulaTest {
  /** Builds a copula from its family and parameters, separated by spaces. */
  static PairCopula copula(String text) {
    String[] words = text.split(" ", -1);
    return CopulaFamily.valueOf(words[0])
        .of(Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
  }

  static EmpiricalCopula data(CopulaModel model, int size) {
    RandomGenerator random = Generators.of("Pcg64", 1);
    return EmpiricalCopula.of(
        Stream.generate(() -> model.sample(random)).limit(size).toArray(double[][]::new));
  }

  /** Four times Daniels and Kendall's bound on the standard error of a sample's tau. */
  static double tauTolerance(double tau, int size) {
    return 4 * Math.sqrt(2 * (1 - tau * tau) / size);
  }

  static Stream<PairCopula> moderate() {
    return Stream.of(
            "INDEPENDENCE",
            "GAUSSIAN -0.6",
            "STUDENT_T 0.5 4",
            "CLAYTON 2",
            "GUMBEL 2",
            "FRANK -5",
            "JOE 2.5",
            "ALI_MIKHAIL_HAQ 0.7",
            "GALAMBOS 1.2",
            "HUSLER_REISS 1.7",
            "FARLIE_GUMBEL_MORGENSTERN -0.6",
            "PLACKETT 8",
            "MARSHALL_OLKIN 0.4 0.8")
        .map(PairCopulaTest::copula);
  }

  @Test
  void formulasMatchMpmathIntoTheCorners() throws IOException {
    List<String[]> rows = Tables.rows(PairCopulaTest.class, "pairs.csv");
    assertThat(rows).hasSizeGreaterThan(150);
    List<String> wrong = new ArrayList<>();
    for (String[] row : rows) {
      PairCopula copula = copula(row[0]);
      double[] x = Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      double inverse = copula.inverseConditionalProbability(x[3], x[1]);
      double[] errors = {
        copula.cumulativeProbability(x[0], x[1]) / x[2] - 1,
        copula.conditionalProbability(x[0], x[1]) / x[3] - 1,
        copula.logDensity(x[0], x[1]) - x[4],
        // Where h is flat it cannot fix u, and then any u with the same h is right.
        Math.min(
            Math.abs(inverse / x[0] - 1),
            Math.abs(copula.conditionalProbability(inverse, x[1]) / x[3] - 1))
      };
      if (!Arrays.stream(errors).allMatch(error -> Math.abs(error) < 1e-10)) {
        wrong.add(String.join(", ", row) + " is off by " + Arrays.toString(errors));
      }
    }
    assertThat(wrong).isEmpty();
  }

  /** Central differences with a step of 1e-5 are good to about 1e-9. */
  @ParameterizedTest
  @MethodSource("moderate")
  void conditionalAndDensityAreDerivativesUnderEveryReflection(PairCopula plain) throws Exception {
    double u = 0.23;
    double v = 0.62;
    double step = 1e-5;
    for (Reflection reflection : Reflection.values()) {
      PairCopula c = plain.withReflection(reflection);
      double h = c.conditionalProbability(u, v);
      assertThat((c.cumulativeProbability(u, v + step) - c.cumulativeProbability(u, v - step))
              / (2 * step))
          .isCloseTo(h, within(1e-7));
      assertThat((c.conditionalProbability(u + step, v) - c.conditionalProbability(u - step, v))
              / (2 * step))
          .isCloseTo(c.density(u, v), within(1e-7));
      assertThat(c.inverseConditionalProbability(h, v)).isCloseTo(u, within(1e-12));
      assertThat(c.transposed().cumulativeProbability(v, u))
          .isCloseTo(c.cumulativeProbability(u, v), within(1e-13));
      assertThat(Serial.read(Serial.write(c))).isEqualTo(c);
    }
  }

  /** Marshall and Olkin's curve holds the rest of each row, which a jump in h shows. */
  @ParameterizedTest
  @MethodSource("moderate")
  void densityIntegratesToOneAlongARow(PairCopula copula) {
    double curve = 0.3 * 0.3;
    DoubleUnaryOperator row = u -> copula.density(u, 0.3);
    double mass = Quadrature.integrate("row", row, 0, curve, 1e-11)
        + Quadrature.integrate("row", row, curve, 1, 1e-11);
    double jump = copula.conditionalProbability(curve + 1e-12, 0.3)
        - copula.conditionalProbability(curve - 1e-12, 0.3);
    assertThat(mass + jump).isCloseTo(1, within(1e-8));
  }

  /** The slowest ratio to settle is Student's, like √t, and rounding near 1 allows no smaller t. */
  @ParameterizedTest
  @MethodSource("moderate")
  void samplesHaveTheTauAndCornersTheTailDependence(PairCopula plain) {
    assertThat(data(plain, 3000).kendallsTau(0, 1))
        .isCloseTo(plain.kendallsTau(), within(tauTolerance(plain.kendallsTau(), 3000)));
    for (Reflection reflection : Reflection.values()) {
      PairCopula c = plain.withReflection(reflection);
      double t = 0x1p-36;
      assertThat(c.cumulativeProbability(t, t) / t)
          .isCloseTo(c.lowerTailDependence(), within(2e-3));
      assertThat((c.cumulativeProbability(1 - t, 1 - t) - (1 - 2 * t)) / t)
          .isCloseTo(c.upperTailDependence(), within(2e-3));
    }
  }

  /**
   * From mpmath's integrals of the generator or Pickands' function, and SciPy's of Plackett's C dC.
   */
  @ParameterizedTest
  @CsvSource({
    "FRANK 0.05, 0.0055554166726",
    "FRANK -5, -0.4567009581601",
    "FRANK 30, 0.8739774847416",
    "JOE 2, 0.3550659331518",
    "JOE 3.5, 0.5712599066406",
    "ALI_MIKHAIL_HAQ -1, -0.1817258148265",
    "ALI_MIKHAIL_HAQ 0.05, 0.0112528492705",
    "ALI_MIKHAIL_HAQ 0.7, 0.1950442889651",
    "GALAMBOS 1.2, 0.4781204526647",
    "GALAMBOS 6, 0.8509532596764",
    "HUSLER_REISS 1.7, 0.4770117567199",
    "PLACKETT 8, 0.4362398551585",
    "PLACKETT 0.2, -0.3454998686389"
  })
  void tauHasItsValue(String text, double expected) {
    assertThat(copula(text).kendallsTau()).isCloseTo(expected, within(1e-10));
  }

  static Stream<PairCopula> extreme() {
    Stream<PairCopula> ends = Arrays.stream(CopulaFamily.values())
        .filter(family -> family.parameterCount == 1)
        .flatMap(family ->
            DoubleStream.of(family.least, family.least + 1e-15, family.most).mapToObj(family::of));
    return Stream.concat(
        ends,
        Stream.of(
                "STUDENT_T 0.999999 0.2",
                "STUDENT_T -0.999999 1e6",
                "MARSHALL_OLKIN 1 1",
                "MARSHALL_OLKIN 1e-9 1",
                "MARSHALL_OLKIN 0 0.5")
            .map(PairCopulaTest::copula));
  }

  @ParameterizedTest
  @MethodSource("extreme")
  void endsOfTheRangesGiveProbabilitiesInTheCorners(PairCopula copula) {
    double[] places = {0, 1e-300, 1e-9, 0.5, 1 - 1e-9, 1};
    for (double v : places) {
      double before = 0;
      for (double u : places) {
        assertThat(copula.cumulativeProbability(u, v)).isBetween(0.0, Math.min(u, v));
        assertThat(copula.logDensity(u, v)).isLessThan(Double.POSITIVE_INFINITY);
        assertThat(copula.inverseConditionalProbability(u, v)).isBetween(0.0, 1.0);
        double h = copula.conditionalProbability(u, v);
        assertThat(h).isBetween(before * (1 - 1e-12), 1.0);
        before = h;
      }
    }
    // All but the two bounded families end in lockstep or independence, where C(½, ½) is (1 + τ)/4.
    double tau = copula.kendallsTau();
    if (Math.abs(Math.abs(tau) - 0.5) > 0.4) {
      assertThat(copula.cumulativeProbability(0.5, 0.5)).isCloseTo((1 + tau) / 4, within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("moderate")
  void fitsRecoverTheCopula(PairCopula truth) {
    EmpiricalCopula data = data(truth, 500);
    CopulaFamily family = truth.family();
    if (family != CopulaFamily.INDEPENDENCE) {
      assertThat(family.fitByTau(data).kendallsTau())
          .isCloseTo(data.kendallsTau(0, 1), within(1e-9));
    }
    PairCopula fit = family.fitByLikelihood(data);
    assertThat(fit.kendallsTau())
        .isCloseTo(truth.kendallsTau(), within(tauTolerance(truth.kendallsTau(), 500)));
    for (int i = 0; i < family.parameterCount && family != CopulaFamily.MARSHALL_OLKIN; i++) {
      for (double factor : new double[] {0.999, 1.001}) {
        List<Double> moved = new ArrayList<>(fit.parameters());
        moved.set(i, factor * moved.get(i));
        assertThat(logLikelihood(new PairCopula(family, moved, fit.reflection()), data))
            .isLessThan(logLikelihood(fit, data));
      }
    }
  }

  private static double logLikelihood(PairCopula copula, EmpiricalCopula data) {
    double[] u = data.pseudoObservations(0);
    double[] v = data.pseudoObservations(1);
    return IntStream.range(0, u.length)
        .mapToDouble(i -> copula.logDensity(u[i], v[i]))
        .sum();
  }

  @Test
  void fitsFindReflectionAndAsymmetry() {
    EmpiricalCopula data =
        data(copula("MARSHALL_OLKIN 0.4 0.8").withReflection(Reflection.U), 3000);
    for (PairCopula fit : List.of(
        CopulaFamily.MARSHALL_OLKIN.fitByTau(data),
        CopulaFamily.MARSHALL_OLKIN.fitByLikelihood(data))) {
      assertThat(fit.reflection()).isEqualTo(Reflection.U);
      // The curve's exponent, b/a, is 2, and a symmetric fit would have 1.
      assertThat(fit.parameters().get(1) / fit.parameters().get(0)).isBetween(1.5, 2.5);
    }
  }

  @Test
  void badArgumentsAreRefused() {
    assertRefused(() -> copula("GAUSSIAN 1"), "correlation must lie in (-1, 1)");
    assertRefused(() -> copula("CLAYTON 1 2"), "number of parameters");
    assertRefused(() -> copula("JOE 0.5"), "JOE must lie in [1,");
    assertRefused(() -> copula("JOE 2").density(1.5, 0.5), "u must");
    assertRefused(
        () -> CopulaFamily.FARLIE_GUMBEL_MORGENSTERN.fitByTau(data(copula("CLAYTON 4"), 100)),
        "Kendall's tau");
  }
}
