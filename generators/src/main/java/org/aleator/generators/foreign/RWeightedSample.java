package org.aleator.generators.foreign;

import java.util.Arrays;

/** Indexes from 0, drawn with weights as R's {@code sample} draws them. */
final class RWeightedSample {
  /** R uses the alias method when more items than this have over a tenth of the mean weight. */
  private static final int ALIAS_ABOVE = 200;

  private final RUniforms uniforms;
  private final double[] chances;
  private final int n;

  private RWeightedSample(RUniforms uniforms, double[] chances) {
    this.uniforms = uniforms;
    this.chances = chances;
    n = chances.length;
  }

  static long[] draw(RUniforms uniforms, int n, int size, boolean replace, double[] prob) {
    Arguments.sample(n, size, replace);
    Arguments.weights("prob", prob, n, replace ? 1 : Math.max(1, size));
    double total = Sequences.cumulative(prob)[n - 1];
    Arguments.finite("the sum of prob", total);
    double[] chances = Arrays.stream(prob).map(weight -> weight / total).toArray();
    RWeightedSample sample = new RWeightedSample(uniforms, chances);
    if (!replace) {
      return sample.distinct(size);
    }
    return Arrays.stream(chances).filter(chance -> n * chance > 0.1).count() > ALIAS_ABOVE
        ? sample.byAlias(size)
        : sample.byInversion(size);
  }

  private long[] byInversion(int size) {
    int[] order = likeliestFirst();
    double[] totals =
        Sequences.cumulative(Arrays.stream(order).mapToDouble(i -> chances[i]).toArray());
    // A value that equals a running total belongs to the item that ends there.
    return Sequences.longs(
        size, () -> order[Sequences.firstAbove(totals, Math.nextDown(uniforms.next()))]);
  }

  private long[] distinct(int size) {
    int[] order = likeliestFirst();
    long[] drawn = new long[size];
    double remaining = 1;
    for (int i = 0; i < size; i++) {
      double target = remaining * uniforms.next();
      int last = n - 1 - i;
      int place = 0;
      for (double total = chances[order[0]]; place < last && total < target; ) {
        total += chances[order[++place]];
      }
      drawn[i] = order[place];
      remaining -= chances[order[place]];
      System.arraycopy(order, place + 1, order, place, last - place);
    }
    return drawn;
  }

  /**
   * Walker's alias method (Ripley, 1987, Stochastic Simulation). Items short of the mean queue from
   * the front and the others from the back, so a donor that falls short joins the first queue.
   */
  private long[] byAlias(int size) {
    double[] shares = Arrays.stream(chances).map(chance -> chance * n).toArray();
    int[] queue = new int[n];
    int donor = n;
    for (int item = 0, front = 0; item < n; item++) {
      queue[shares[item] < 1 ? front++ : --donor] = item;
    }
    int[] aliases = Sequences.range(n);
    for (int next = 0; next < donor && donor < n; next++) {
      aliases[queue[next]] = queue[donor];
      shares[queue[donor]] += shares[queue[next]] - 1;
      if (shares[queue[donor]] < 1) {
        donor++;
      }
    }
    return Sequences.longs(size, () -> {
      int item = (int) uniforms.below(n);
      return item + uniforms.next() < item + shares[item] ? item : aliases[item];
    });
  }

  /** Sorts by heapsort, since R's order of equal weights is the one that heapsort leaves. */
  private int[] likeliestFirst() {
    int[] heap = Sequences.range(n);
    Sequences.Swap swap = Sequences.swapIn(heap);
    for (int root = n / 2 - 1; root >= 0; root--) {
      sink(heap, root, n);
    }
    for (int end = n - 1; end > 0; end--) {
      swap.apply(0, end);
      sink(heap, 0, end);
    }
    return heap;
  }

  /** Moves an item down a heap that has the least likely on top. */
  private void sink(int[] heap, int place, int end) {
    int item = heap[place];
    while (place < end / 2) {
      int child = 2 * place + 1;
      if (child + 1 < end && chances[heap[child + 1]] < chances[heap[child]]) {
        child++;
      }
      if (chances[heap[child]] >= chances[item]) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = item;
  }
}
