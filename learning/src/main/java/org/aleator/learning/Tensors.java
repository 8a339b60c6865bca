package org.aleator.learning;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.nio.FloatBuffer;
import java.util.List;

/** Moves numbers between Java's memory and PyTorch's. */
final class Tensors {
  private Tensors() {}

  /** Copies into memory that PyTorch has aligned, since alignment can change how a sum rounds. */
  static NDArray create(NDManager manager, float[] values, Shape shape) {
    try (NDArray borrowed = manager.create(values, shape)) {
      return borrowed.duplicate();
    }
  }

  static float[] flatten(List<NDArray> tensors) {
    FloatBuffer all = FloatBuffer.allocate(size(tensors));
    tensors.forEach(tensor -> all.put(tensor.toFloatArray()));
    return all.array();
  }

  /** Undoes {@link #flatten}, in place. */
  static void assign(List<NDArray> tensors, float[] values) {
    if (values.length != size(tensors)) {
      throw new IllegalArgumentException("the model holds " + values.length
          + " numbers where its layout has " + size(tensors) + "; train it again");
    }
    FloatBuffer all = FloatBuffer.wrap(values);
    for (NDArray tensor : tensors) {
      float[] part = new float[Math.toIntExact(tensor.size())];
      all.get(part);
      // Only a detached view may be written while gradients are on, as they are on a new thread.
      try (NDArray source = tensor.getManager().create(part, tensor.getShape());
          NDArray view = tensor.stopGradient()) {
        view.muli(0).addi(source);
      }
    }
  }

  private static int size(List<NDArray> tensors) {
    return Math.toIntExact(tensors.stream().mapToLong(NDArray::size).sum());
  }
}
