package org.aleator.processes.catalogue;

import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;

class ParameterTypesTest {
  enum Boundary {
    ABSORB,
    /** A constant with a body has a class of its own. */
    FULL_TRUNCATION {}
  }

  /** Holds an entry's values, so that a test can compare them. */
  record Holder(Object first, Object second) implements StochasticProcess {
    @Override
    public Scheme scheme(TimeGrid grid) {
      throw new UnsupportedOperationException();
    }
  }

  private static final ProcessType SWITCHES = type(
      p -> new Holder(p.choice("boundary", Boundary.FULL_TRUNCATION), p.flag("centred", false)));
  private static final ProcessType FACTORS = type(p -> new Holder(
      p.matrix("loadings", Bounds.closed(-1, 1), new double[][] {{1, 0, 0.5}, {0, 1, -0.5}}),
      p.integer("order", 2, 1, 5)));
  private static final ProcessType TWO_HESTONS = type(p -> new Holder(
      VolatilityFamily.heston(p.nested("first")), VolatilityFamily.heston(p.nested("second"))));

  private static ProcessType type(Function<ParameterReader, StochasticProcess> constructor) {
    return ProcessType.exact("example", "", constructor);
  }

  @Test
  void enumAndBooleanAreDescribed() {
    assertThat(SWITCHES.typedParameters())
        .extracting(TypedParameter::type, TypedParameter::defaultValue, TypedParameter::choices)
        .containsExactly(
            tuple(ParameterType.CHOICE, "full-truncation", List.of("absorb", "full-truncation")),
            tuple(ParameterType.FLAG, false, List.of("false", "true")));
    assertThat(SWITCHES.with(Map.of())).isEqualTo(new Holder(Boundary.FULL_TRUNCATION, false));
  }

  @Test
  void enumAndBooleanAreSetByValueNameOrIndex() {
    assertThat(List.of(
            SWITCHES.with(Map.of("boundary", Boundary.ABSORB, "centred", true)),
            SWITCHES.with(Map.of("boundary", "Absorb", "centred", "true")),
            SWITCHES.create(Map.of("boundary", List.of(0.0), "centred", List.of(1.0)))))
        .containsOnly(new Holder(Boundary.ABSORB, true));
    for (Object bad : List.of("reflect", 2, -1, 0.5, Double.NaN, List.of())) {
      assertRefused(
          () -> SWITCHES.with(Map.of("boundary", bad)), "must be one of absorb, full-truncation");
      assertRefused(() -> SWITCHES.with(Map.of("centred", bad)), "must be one of false, true");
    }
  }

  @Test
  void matrixIsSetByRowsOrAsAFlatList() {
    List<List<Double>> square = List.of(List.of(1.0, 0.0), List.of(0.25, 1.0));
    assertThat(List.of(
            FACTORS.with(Map.of("loadings", square)),
            FACTORS.with(Map.of("loadings", new double[][] {{1, 0}, {0.25, 1}})),
            FACTORS.with(Map.of("loadings", List.of(List.of(1, 0), List.of(0.25, 1))))))
        .containsOnly(new Holder(square, 2));
    assertThat(FACTORS.create(Map.of("loadings", List.of(0.1, 0.2, 0.3))))
        .isEqualTo(new Holder(List.of(List.of(0.1, 0.2, 0.3)), 2));
    for (Object ragged : List.of(List.of(1, 0, 0, 1), new double[][] {{1, 0}, {1}})) {
      assertRefused(() -> FACTORS.with(Map.of("loadings", ragged)), "equally long rows");
    }
    assertRefused(() -> FACTORS.with(Map.of("loadings", 1)), "loadings must be a list of rows");
  }

  @Test
  void twoNestedHestonsKeepTheirParametersApart() {
    assertThat(TWO_HESTONS.parameters())
        .extracting(Parameter::name)
        .hasSize(14)
        .doesNotHaveDuplicates()
        .contains("firstStart", "secondVolOfVol");
    assertThat(TWO_HESTONS.with(Map.of("firstStart", 90, "secondVolOfVol", 1.2)))
        .isEqualTo(new Holder(
            new Heston(90, 0.05, 0.04, 1.5, 0.04, 0.5, -0.7),
            new Heston(100, 0.05, 0.04, 1.5, 0.04, 1.2, -0.7)));
    assertRefused(
        () -> TWO_HESTONS.with(Map.of("secondCorrelation", 2)),
        "secondCorrelation must lie in [-1, 1], but was 2");
  }

  @Test
  void programThatKnowsOnlyNumbersCanDriveEveryType() {
    for (ProcessType type : List.of(SWITCHES, FACTORS, TWO_HESTONS)) {
      Map<String, List<Double>> defaults = type.parameters().stream()
          .collect(Collectors.toMap(Parameter::name, Parameter::defaults));
      assertThat(type.create(defaults)).isEqualTo(type.with(Map.of()));
    }
  }

  @Test
  void valueOfAnotherTypeIsRefusedByName() {
    ProcessType arima = Processes.named("arima");
    assertRefused(() -> arima.with(Map.of("mean", "1")), "mean must be one number");
    assertRefused(() -> arima.with(Map.of("ar", 0.5)), "ar must be a list of numbers");
    assertRefused(() -> arima.with(Map.of("differences", true)), "differences must be one number");
  }

  @Test
  void faultyEntriesAreRefused() {
    ProcessType clashing =
        type(p -> new Holder(VolatilityFamily.heston(p), VolatilityFamily.heston(p)));
    ProcessType branching =
        type(p -> new Holder(p.flag("plain", false) ? 0 : p.number("mean", 0), 0));
    assertThatIllegalStateException()
        .isThrownBy(clashing::parameters)
        .withMessageContaining("two parameters are called start");
    assertThatIllegalStateException()
        .isThrownBy(() -> branching.with(Map.of("plain", true, "mean", 1)))
        .withMessageContaining("the same parameters");
  }
}
