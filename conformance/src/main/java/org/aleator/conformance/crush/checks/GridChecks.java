package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The two tests that take the top bits of each pair of words as a cell of a square grid. */
public final class GridChecks {
  private GridChecks() {}

  /** Marsaglia's birthday spacings: how many distances between neighbouring cells occur twice. */
  public record BirthdaySpacings(SampleSize points) implements CrushCheck {
    @Override
    public String size() {
      return describe(points, bits());
    }

    @Override
    public long words() {
      return 2L * points.count();
    }

    /**
     * Returns the coarsest grid on which the count is Poisson. By the guide, 8 times its mean must
     * not pass the fourth root of the number of cells. SmallCrush's mean is 27.1.
     */
    private int bits() {
      int bits = 1;
      while (mean(bits) > Math.min(28, Math.sqrt(Math.scalb(1.0, bits)) / 8)) {
        bits++;
      }
      return bits;
    }

    private double mean(int bits) {
      double n = points.count();
      return n * n * n / Math.scalb(4.0, 2 * bits);
    }

    @Override
    public List<Supplier<Measurement>> read(WordReader words) throws IOException {
      int bits = bits();
      long[] cells = new long[points.count()];
      words.forPairs(cells.length, (i, first, second) -> cells[i] = cell(first, second, bits));
      return List.of(() -> {
        RadixSort sort = new RadixSort(cells.length);
        sort.sort(cells, 2 * bits);
        long previous = cells[cells.length - 1] - (1L << (2 * bits)); // The year is a circle.
        for (int i = 0; i < cells.length; i++) {
          long cell = cells[i];
          cells[i] = cell - previous;
          previous = cell;
        }
        return poisson(
            sort.repeats(cells),
            mean(bits),
            "pairs of words lie on a lattice or repeat: %,d distances between them recurred",
            "pairs of words are spaced too irregularly: only %,d distances between them recurred");
      });
    }
  }

  /** Knuth's collision test: how many points fall in a cell that is already taken. */
  public record Collision(SampleSize points) implements CrushCheck {
    /** The count's variance is then within 0.7% of the Poisson law's. */
    private static final long LEAST_CELLS_PER_POINT = 256;

    @Override
    public String size() {
      return describe(points, bits());
    }

    @Override
    public long words() {
      return 2L * points.count();
    }

    private int bits() {
      int bits = 1;
      while (1L << (2 * bits) < LEAST_CELLS_PER_POINT * points.count()) {
        bits++;
      }
      return bits;
    }

    @Override
    public List<Supplier<Measurement>> read(WordReader words) throws IOException {
      int n = points.count();
      int bits = bits();
      int[] cells = new int[n];
      words.forPairs(n, (i, first, second) -> cells[i] = (int) cell(first, second, bits));
      double all = Math.scalb(1.0, 2 * bits);
      double mean = n + all * StrictMath.expm1(n * StrictMath.log1p(-1 / all));
      return List.of(() -> poisson(
          NarrowRepeats.count(cells),
          mean,
          "the top bits of pairs of words repeat too often: %,d pairs were repeats",
          "the top bits of pairs of words avoid repeating: only %,d pairs were repeats"));
    }
  }

  private static String describe(SampleSize points, int bits) {
    return text("%,d points in 2^%d cells", points.count(), 2 * bits);
  }

  private static long cell(int first, int second, int bits) {
    return ((long) (first >>> -bits) << bits) | (second >>> -bits);
  }

  /** The guide's p-value for a discrete statistic comes from the nearer tail, or else is 1/2. */
  private static Measurement poisson(int count, double mean, String tooMany, String tooFew) {
    double atMost = RegularizedGamma.Q.value(count + 1.0, mean);
    double atLeast = count == 0 ? 1 : RegularizedGamma.P.value(count, mean);
    double p = atLeast < atMost ? atLeast : Math.max(0.5, 1 - atMost);
    String expected = text(", where about %,.0f were expected", mean);
    return Measurement.twoSided(
        "", p, text(tooMany, count) + expected, text(tooFew, count) + expected);
  }
}
