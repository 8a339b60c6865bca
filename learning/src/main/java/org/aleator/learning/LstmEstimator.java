package org.aleator.learning;

import java.io.IOException;
import java.util.List;

/**
 * Estimates H and theta with a trained network. It is for one thread at a time.
 *
 * <pre>{@code
 * try (LstmEstimator estimator = new LstmEstimator(Model.read(file))) {
 *   Guess guess = estimator.estimate(path);
 * }
 * }</pre>
 */
public final class LstmEstimator implements AutoCloseable {
  private final Network network;

  /**
   * Starts PyTorch, offline, and loads the model.
   *
   * @throws IOException if PyTorch cannot start, or not offline
   * @throws IllegalArgumentException if the model's weights do not fit its layout
   */
  public LstmEstimator(Model model) throws IOException {
    Offline.enforce();
    network = new Network(model);
  }

  /**
   * Reads a path of {@link Task#POINTS} values, in any unit. The answer always lies in the ranges
   * of the training task, whatever made the path, and comes with no error bar.
   */
  public Guess estimate(double[] path) {
    return estimateAll(new double[][] {path}).get(0);
  }

  List<Guess> estimateAll(double[][] paths) {
    return network.predict(paths);
  }

  @Override
  public void close() {
    network.close();
  }
}
