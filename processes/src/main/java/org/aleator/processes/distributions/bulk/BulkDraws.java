package org.aleator.processes.distributions.bulk;

import java.util.random.RandomGenerator;
import org.aleator.generators.Generator;
import org.aleator.generators.variates.Exponential;
import org.aleator.generators.variates.Normal;

/**
 * Fills the start of an array with an Aleator generator's bulk methods, or with the same values
 * made one at a time from another generator's {@code nextLong()}.
 */
final class BulkDraws {
  /** Values made at once: few enough for the first-level cache. Seeded values depend on it. */
  static final int BLOCK = 512;

  private BulkDraws() {}

  static void words(long[] values, int count, RandomGenerator random) {
    if (random instanceof Generator generator) {
      generator.fill(values, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        values[i] = random.nextLong();
      }
    }
  }

  static void gaussians(double[] values, int count, RandomGenerator random) {
    if (random instanceof Generator generator) {
      generator.fillGaussian(values, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        values[i] = Normal.next(random);
      }
    }
  }

  static void exponentials(double[] values, int count, RandomGenerator random) {
    if (random instanceof Generator generator) {
      generator.fillExponential(values, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        values[i] = Exponential.next(random);
      }
    }
  }
}
