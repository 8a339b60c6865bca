package org.aleator.gpu;

import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import org.aleator.numerics.Require;

/**
 * Draws the paths of a {@link FractionalSimulation} on a device, in batches that fit its memory. It
 * holds that memory until it is closed. Threads may share it, and then take turns.
 *
 * <pre>{@code
 * OpenClDevice device = OpenClDevice.named("gpu");
 * try (var onDevice = OpenClSimulation.open(simulation, device, DevicePrecision.SINGLE)) {
 *   float[][] paths = onDevice.floatPaths(0, 10_000);
 * }
 * }</pre>
 *
 * <p>On one device and driver, path i has the same bits whichever others are drawn. A failure of
 * the device is an {@link OpenClException}, and an interrupt ends a call between two batches with a
 * {@link CancellationException}.
 *
 * @since 0.2.0
 */
public final class OpenClSimulation implements AutoCloseable {
  private final FractionalSimulation simulation;
  private final BatchPlan plan;
  private final DeviceSession session;
  private final FractionalKernels kernels;
  private boolean closed;

  /** Takes over the session, and closes it on failure. */
  OpenClSimulation(FractionalSimulation simulation, BatchPlan plan, DeviceSession session) {
    this.simulation = simulation;
    this.plan = plan;
    this.session = session;
    try {
      kernels = new FractionalKernels(simulation, plan, session);
    } catch (RuntimeException | Error e) {
      session.close();
      throw e;
    }
  }

  /**
   * Compiles the kernels for a device and sends it the spectrum, which can take seconds.
   *
   * @throws OpenClException if the device lacks the precision, or the memory for one pair of paths
   * @throws IllegalArgumentException if the paths' values are out of the precision's range
   */
  public static OpenClSimulation open(
      FractionalSimulation simulation, OpenClDevice device, DevicePrecision precision) {
    simulation.checkRange(precision);
    BatchPlan plan = BatchPlan.of(simulation, precision, device.limits());
    Require.memory(
        "the spectrum of " + (simulation.points() - 1) + " steps", 16.0 * simulation.size());
    return new OpenClSimulation(simulation, plan, new DeviceSession(device, precision));
  }

  /** Returns so many paths from index {@code first} on, as {@code [path][point]}. */
  public double[][] paths(long first, int count) {
    checkRequest(first, count, Double.BYTES);
    double[][] paths = new double[count][];
    draw(first, count, (values, index) -> {
      double[] path = new double[simulation.points()];
      if (plan.precision() == DevicePrecision.DOUBLE) {
        values.asDoubleBuffer().get(path);
      } else {
        for (int point = 0; point < path.length; point++) {
          path[point] = values.getFloat();
        }
      }
      paths[index] = path;
    });
    return paths;
  }

  /**
   * Returns the same values as {@link #paths}, in half the memory.
   *
   * @throws IllegalStateException unless this was opened in single precision
   */
  public float[][] floatPaths(long first, int count) {
    if (plan.precision() != DevicePrecision.SINGLE) {
      throw new IllegalStateException(
          "these paths are doubles; call paths, or open with DevicePrecision.SINGLE");
    }
    checkRequest(first, count, Float.BYTES);
    float[][] paths = new float[count][];
    draw(first, count, (values, index) -> {
      paths[index] = new float[simulation.points()];
      values.asFloatBuffer().get(paths[index]);
    });
    return paths;
  }

  /** Releases the device, after any call that is under way. A second call does nothing. */
  @Override
  public synchronized void close() {
    closed = true;
    session.close();
  }

  private void checkRequest(long first, int count, int valueBytes) {
    double batchBytes =
        (double) batch(count) * simulation.points() * plan.precision().bytes();
    simulation.checkRequest(first, count, valueBytes, batchBytes);
  }

  private int batch(int count) {
    return Math.min(count, 2 * plan.pairs());
  }

  /**
   * Hands over each path, as a buffer that stands at its first value, with its place in the call.
   */
  private synchronized void draw(long first, int count, ObjIntConsumer<ByteBuffer> receiver) {
    if (closed) {
      throw new IllegalStateException("this simulation is closed; open another");
    }
    int points = simulation.points();
    ByteBuffer values = session.hostBuffer(batch(count) * points);
    for (int done = 0; done < count; ) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the simulation was interrupted");
      }
      // An odd path needs its whole pair.
      int skipped = (int) ((first + done) % 2);
      int taken = Math.min(count - done, 2 * plan.pairs() - skipped);
      int pairs = (skipped + taken + 1) / 2;
      session.read(
          kernels.queue((first + done) / 2, pairs), skipped * points, taken * points, values);
      for (int path = 0; path < taken; path++) {
        receiver.accept(values.position(path * points * plan.precision().bytes()), done + path);
      }
      done += taken;
    }
  }
}
