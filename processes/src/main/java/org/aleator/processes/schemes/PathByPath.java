package org.aleator.processes.schemes;

import java.util.Optional;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * The block scheme of a process that makes a whole path at once, as a Fourier transform does, from
 * a fixed number of normal values. It takes any driver, but is no faster than the plain scheme.
 *
 * <p>The scheme's first normal values, one for each step, are factor 0, the next are factor 1, and
 * so on.
 */
public final class PathByPath implements BlockScheme {
  private final Scheme scheme;
  private final double[][] path;
  private final int steps;
  private final int normalsOfAPath;
  private double[][] normals = new double[0][];
  private int taken;

  private PathByPath(StochasticProcess process, TimeGrid grid) {
    scheme = process.scheme(grid);
    path = new double[process.components().size()][grid.points()];
    steps = grid.steps();
    fillPath(() -> {
      taken++;
      return 0;
    });
    normalsOfAPath = taken;
  }

  /** Returns the block scheme of a process whose scheme draws only normal values. */
  public static Optional<BlockScheme> of(StochasticProcess process, TimeGrid grid) {
    return Optional.of(new PathByPath(process, grid));
  }

  @Override
  public int normals() {
    return (normalsOfAPath + steps - 1) / steps;
  }

  @Override
  public void fill(BlockDraws draws, double[][][] block) {
    int paths = block[0][0].length;
    if (normals.length == 0 || normals[0].length != paths) {
      normals = new double[normalsOfAPath][paths];
    }
    for (int i = 0; i < normalsOfAPath; i++) {
      draws.normals(i / steps, i % steps, normals[i]);
    }
    for (int index = 0; index < paths; index++) {
      int column = index;
      fillPath(() -> normals[taken++][column]);
      for (int component = 0; component < path.length; component++) {
        for (int point = 0; point <= steps; point++) {
          block[component][point][column] = path[component][point];
        }
      }
    }
  }

  private void fillPath(GivenNormals given) {
    taken = 0;
    scheme.fill(Draws.of(given), path);
  }
}
