package org.aleator.gpu;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aleator.gpu.DeviceSession.Kernel;
import org.aleator.gpu.DeviceSession.LocalMemory;
import org.aleator.numerics.fourier.UnitRoots;
import org.aleator.processes.schemes.CirculantSpectrum;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** The kernels of {@code fractional.cl} with their buffers, and the order in which they run. */
final class FractionalKernels {
  private final FractionalSimulation simulation;
  private final BatchPlan plan;
  private final DeviceSession session;
  private final int sizeBits;
  private final List<Integer> tileCounts;

  private final Kernel drawCoefficients;
  private final Kernel transformPass;
  private final Kernel totalTiles;
  private final Kernel scanTiles;
  private final Kernel splitPairs;

  private final cl_mem weights;
  private final cl_mem twiddles;
  private final cl_mem[] rows;
  private final List<cl_mem> totals = new ArrayList<>();

  FractionalKernels(FractionalSimulation simulation, BatchPlan plan, DeviceSession session) {
    this.simulation = simulation;
    this.plan = plan;
    this.session = session;
    int size = simulation.size();
    sizeBits = Integer.numberOfTrailingZeros(size);
    tileCounts = plan.tileCounts(simulation);

    cl_program program = session.build(source());
    drawCoefficients = session.kernel(program, "draw_coefficients", plan.group());
    transformPass = session.kernel(program, "transform_pass", plan.group());
    totalTiles = session.kernel(program, "total_tiles", plan.group());
    scanTiles = session.kernel(program, "scan_tiles", plan.group());
    splitPairs = session.kernel(program, "split_pairs", plan.group());

    CirculantSpectrum spectrum = simulation.spectrum();
    weights = session.table(size / 2 + 1, spectrum::weight);
    UnitRoots roots = new UnitRoots(size);
    twiddles = session.table(2 * size, at -> {
      // Entry n + k is exp(-iπk/n). No kernel reads entry 0.
      int entry = Math.max(1, at / 2);
      int n = Integer.highestOneBit(entry);
      int root = (entry - n) * (size / 2 / n);
      return at % 2 == 0 ? roots.cos(root) : -roots.sin(root);
    });
    long values = 2L * plan.pairs() * size;
    rows = new cl_mem[] {session.buffer(values), session.buffer(values)};
    for (int tiles : tileCounts) {
      totals.add(session.buffer(2L * plan.pairs() * tiles));
    }
  }

  static String source() {
    try (InputStream in = FractionalKernels.class.getResourceAsStream("fractional.cl")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Queues a batch, and returns the buffer that will hold its paths one after another. */
  cl_mem queue(long firstPair, int pairs) {
    int coefficients = pairs << sizeBits;
    session.runItems(
        drawCoefficients,
        coefficients,
        rows[0],
        coefficients,
        sizeBits,
        weights,
        simulation.seed(),
        firstPair);
    int current = 0;
    for (BatchPlan.Pass pass : plan.passes(simulation.size())) {
      int tile = 1 << (pass.radixBits() + pass.columnBits());
      session.runGroups(
          transformPass,
          coefficients / tile,
          rows[current],
          rows[1 - current],
          twiddles,
          new LocalMemory(tile),
          sizeBits,
          pass.spanBits(),
          pass.radixBits(),
          pass.columnBits());
      current = 1 - current;
    }
    int points = simulation.points();
    if (simulation.isSummed()) {
      sum(rows[current], pairs, simulation.size(), points, 0);
    }
    int items = pairs * points;
    cl_mem paths = rows[1 - current];
    session.runItems(
        splitPairs, items, rows[current], items, sizeBits, paths, points, simulation.scale());
    return paths;
  }

  /** Replaces each of the first values of each row by the sum of those before it. */
  private void sum(cl_mem values, int pairs, int stride, int count, int level) {
    int tiles = tileCounts.get(level);
    int leaves = plan.leaves(count);
    Object[] arguments = {
      values, stride, count, tiles, totals.get(level), new LocalMemory(2 * leaves), leaves
    };
    if (tiles > 1) {
      session.runGroups(totalTiles, pairs * tiles, arguments);
      sum(totals.get(level), pairs, tiles, tiles, level + 1);
    }
    session.runGroups(scanTiles, pairs * tiles, arguments);
  }
}
