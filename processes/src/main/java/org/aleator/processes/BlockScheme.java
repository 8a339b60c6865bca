package org.aleator.processes;

/**
 * How a process steps many paths at once on one grid, from a fixed number of draws a step. It lets
 * a {@link Simulation} use vector instructions, and lets other {@link BlockDraws}, such as Sobol
 * points, drive the process. A Brownian motion on unit steps:
 *
 * <pre>{@code
 * public void fill(BlockDraws draws, double[][][] block) {
 *   double[][] rows = block[0];
 *   Arrays.fill(rows[0], 0);
 *   for (int step = 0; step + 1 < rows.length; step++) {
 *     double[] last = rows[step];
 *     double[] next = rows[step + 1];
 *     draws.normals(0, step, next);
 *     for (int path = 0; path < next.length; path++) {
 *       next[path] += last[path];
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>It must give each path the very bits that the process's {@link Scheme} gives. So it asks for
 * its draws in the order in which that scheme asks for them, and does the same arithmetic.
 *
 * @since 0.2.0
 */
public interface BlockScheme {
  /** Returns how many normal values a step of one path takes. */
  int normals();

  /** Returns the most uniform values that a step of one path takes. */
  default int uniforms() {
    return 0;
  }

  /**
   * Overwrites all of {@code block[component][point][path]}. Every row has the same length, which
   * may differ between calls. A scheme may keep working memory between calls, but no draws.
   */
  void fill(BlockDraws draws, double[][][] block);
}
