package org.aleator.processes.schemes;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;

/**
 * A block scheme that takes only normal values.
 *
 * @param normals how many a step takes
 * @param body what fills a block
 */
public record NormalBlocks(int normals, BiConsumer<BlockDraws, double[][][]> body)
    implements BlockScheme {
  /** Returns the scheme as a process offers it. */
  public static Optional<BlockScheme> of(int normals, BiConsumer<BlockDraws, double[][][]> body) {
    return Optional.of(new NormalBlocks(normals, body));
  }

  /** Writes a factor's values for every step into the row of the point at which that step ends. */
  public static void drawAll(BlockDraws draws, int factor, double[][] rows) {
    for (int point = 1; point < rows.length; point++) {
      draws.normals(factor, point - 1, rows[point]);
    }
  }

  @Override
  public void fill(BlockDraws draws, double[][][] block) {
    body.accept(draws, block);
  }
}
