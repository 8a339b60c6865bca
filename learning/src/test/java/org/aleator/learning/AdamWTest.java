package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.training.GradientCollector;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdamWTest {
  /**
   * The expected values follow Loshchilov and Hutter's update, with the decay outside the moments.
   */
  @Test
  void followsThePublishedUpdate() throws IOException {
    Offline.enforce();
    try (NDManager manager = NDManager.newBaseManager()) {
      NDArray weight = manager.create(new float[] {0.9f});
      weight.setRequiresGradient(true);
      AdamW optimizer = new AdamW(List.of(weight), new float[0]);
      double expected = 0.9;
      double mean = 0;
      double square = 0;
      for (int step = 1; step <= 5; step++) {
        try (GradientCollector collector = manager.getEngine().newGradientCollector()) {
          collector.backward(weight.square().sum());
        }
        optimizer.update(step, 0.2);
        double gradient = Math.min(1, 2 * expected);
        mean = 0.9 * mean + 0.1 * gradient;
        square = 0.99 * square + 0.01 * gradient * gradient;
        double move =
            mean / (1 - Math.pow(0.9, step)) / Math.sqrt(square / (1 - Math.pow(0.99, step)));
        expected -= 0.2 * (move + 0.01 * expected);
        assertThat((double) weight.toFloatArray()[0]).isCloseTo(expected, within(1e-5));
      }
    }
  }
}
