package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import java.util.Random;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.gaussian.BrownianMotion;
import org.junit.jupiter.api.Test;

/** Floats are the double paths, which other tests pin, under Java's rounding. */
class FloatPathsTest {
  private static final TimeGrid GRID = TimeGrid.uniform(1, 8);

  private static float[] rounded(double[] values) {
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) values[i];
    }
    return rounded;
  }

  private static Simulation constant(double value) {
    return Simulation.of(new BrownianMotion(value, 0, 0), GRID, 1);
  }

  @Test
  void everyProcessGivesItsDoublePathsRoundedOnce() {
    for (ProcessType type : Processes.all()) {
      StochasticProcess process = type.with(Map.of());
      Simulation simulation = Simulation.of(process, GRID, 1);
      SamplePath last = simulation.path(2);
      assertArrayEquals(rounded(last.values()), simulation.floatPaths(3)[2], type.name());
      for (int k = 0; k < process.components().size(); k++) {
        assertArrayEquals(rounded(last.component(k)), last.floatComponent(k), type.name());
      }
      Sampler sampler = new Sampler(process, GRID);
      float[] buffer = new float[GRID.points()];
      sampler.fillFloats(new Random(1), buffer);
      assertArrayEquals(rounded(sampler.next(new Random(1)).values()), buffer, type.name());
    }
  }

  @Test
  void pathsThatAreSteppedSideBySideAreRoundedToo() {
    Simulation simulation = Simulation.of(Processes.named("heston").with(Map.of()), GRID, 1);
    long reached = LaneSampler.of(simulation)
        .orElseThrow()
        .forEach(
            0,
            64,
            path -> assertArrayEquals(
                rounded(simulation.path(path.index()).component(1)), path.floatComponent(1)));
    assertThat(reached).isPositive();
  }

  @Test
  void valueTooLargeForAFloatIsAnErrorAndATinyOneIsZero() {
    // Halfway from the largest float to 2^128, which is the first double that rounds to infinity.
    double limit = 0x1.ffffffp127;
    assertThat(constant(Math.nextDown(limit)).floatPaths(1)[0]).containsOnly(Float.MAX_VALUE);
    assertThat(constant(1e-46).floatPaths(1)[0]).containsOnly(0f);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> constant(-limit).floatPaths(1))
        .withMessageContainingAll("path 0 reached -3.40282", "at time 0.0", "float's range");
  }

  @Test
  void bufferAndHeapAreCheckedFirst() {
    Sampler sampler = new Sampler(new BrownianMotion(0, 0, 1), GRID);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampler.fillFloats(new Random(1), new float[10]))
        .withMessageContaining("must have 9 elements");
    Simulation large = Simulation.of(new BrownianMotion(0, 0, 1), TimeGrid.uniform(1, 999_993), 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> large.floatPaths(1_000_000))
        .withMessageContaining("4,000,008 MB");
  }
}
