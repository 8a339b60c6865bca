package org.aleator.learning;

import ai.djl.Device;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Block;
import ai.djl.nn.Parameter;
import ai.djl.training.GradientCollector;
import ai.djl.training.ParameterStore;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** A network in PyTorch's memory. It may be loaded only after {@code Offline.enforce()}. */
final class Network implements AutoCloseable {
  private final NDManager manager = startEngine();
  private final ParameterStore store = new ParameterStore(manager, false);
  private final Layout layout;
  private final Block block;
  private final AdamW optimizer;

  /** Brings a model to life. One that has taken no step draws its weights from its seed. */
  Network(Model model) throws IOException {
    layout = model.recipe().layout();
    block = Blocks.of(layout, model.recipe().width());
    List<Parameter> parameters = block.getParameters().values();
    RandomGenerator random = Task.random(model.recipe().seed(), Task.Purpose.WEIGHTS, 0);
    for (Parameter parameter : parameters) {
      parameter.setInitializer((owner, shape, type) ->
          Tensors.create(owner, initialValues(parameter.getType(), shape, random), shape));
    }
    try {
      block.initialize(manager, DataType.FLOAT32, inputShape(1));
      if (model.step() > 0) {
        Tensors.assign(weights(), model.weights());
      }
      optimizer = new AdamW(weights(), model.moments());
    } catch (RuntimeException e) {
      manager.close();
      throw e;
    }
  }

  /**
   * Runs with gradients on, though it uses none. With them off, PyTorch 2.7.1's LSTM gives wrong
   * outputs at many widths (16, 48 and 100 among them) on a processor with AVX-512.
   */
  List<Guess> predict(double[][] paths) {
    return withGradients(
        (scope, collector) -> Guess.fromOutputs(forward(scope, paths).toFloatArray()));
  }

  /** Takes step number {@code step}, counted from 1, down the mean squared error. */
  void learn(Batch batch, int step, double rate) {
    withGradients((scope, collector) -> {
      NDArray wanted =
          Tensors.create(scope, Guess.toOutputs(batch.truths), new Shape(batch.paths.length, 2));
      collector.backward(forward(scope, batch.paths).sub(wanted).square().mean());
      return step;
    });
    optimizer.update(step, rate);
  }

  /** Copies the state out. A finished model has no more use for the optimiser's. */
  Model toModel(Recipe recipe, int step) {
    float[] moments = step < recipe.steps() ? optimizer.moments() : new float[0];
    return new Model(recipe, step, Tensors.flatten(weights()), moments);
  }

  @Override
  public void close() {
    manager.close();
  }

  private static NDManager startEngine() throws IOException {
    try {
      return NDManager.newBaseManager(Device.cpu(), "PyTorch");
    } catch (EngineException e) {
      throw new IOException(
          "PyTorch did not start (" + Objects.requireNonNullElse(e.getCause(), e) + "); it needs"
              + " pytorch-native-cpu for this platform on the class path, and 430 MB in its cache",
          e);
    }
  }

  private <T> T withGradients(BiFunction<NDManager, GradientCollector, T> work) {
    // DJL allows one collector at a time in a JVM.
    synchronized (Network.class) {
      try (NDManager scope = manager.newSubManager();
          GradientCollector collector = manager.getEngine().newGradientCollector()) {
        return work.apply(scope, collector);
      }
    }
  }

  private NDArray forward(NDManager scope, double[][] paths) {
    NDArray input = Tensors.create(scope, layout.inputs(paths), inputShape(paths.length));
    return block.forward(store, new NDList(input), /* training= */ true).singletonOrThrow();
  }

  private Shape inputShape(int paths) {
    return new Shape(paths, layout.timeSteps, layout.features);
  }

  private List<NDArray> weights() {
    return block.getParameters().values().stream().map(Parameter::getArray).toList();
  }

  private static float[] initialValues(Parameter.Type type, Shape shape, RandomGenerator random) {
    float[] values = new float[Math.toIntExact(shape.size())];
    switch (type) {
      case WEIGHT -> {
        double bound = Math.sqrt(3.0 / shape.getLastDimension());
        for (int i = 0; i < values.length; i++) {
          values[i] = (float) (bound * (2 * random.nextDouble() - 1));
        }
      }
      case GAMMA -> Arrays.fill(values, 1);
      case OTHER -> Arrays.fill(values, 0.25f);
      default -> Arrays.fill(values, 0);
    }
    return values;
  }
}
