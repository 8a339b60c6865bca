package org.aleator.conformance.entropy;

/** Guesses that a sample equals the one a fixed distance back: section 6.3.8. */
final class LagPredictor implements Scoreboard.Subpredictors {
  private static final int LAGS = 128;

  /** For each bit of a symbol, the samples in which it is set. */
  private final long[][] planes;

  private LagPredictor(Symbols symbols) {
    planes = new long[symbols.width()][];
    for (int bit = 0; bit < planes.length; bit++) {
      long[] plane = symbols.positions();
      for (int i = 0; i < symbols.length(); i++) {
        plane[i >> 6] |= ((symbols.at(i) >> bit) & 1L) << i;
      }
      planes[bit] = plane;
    }
  }

  static Estimate estimate(Symbols symbols) {
    return Scoreboard.estimate(symbols, 1, LAGS, new LagPredictor(symbols));
  }

  @Override
  public long hits(int subpredictor, int word) {
    int lag = subpredictor + 1;
    int earlier = word - (lag >> 6);
    if (earlier < 0) {
      return 0;
    }
    int shift = lag & 63;
    long same = earlier == 0 ? -1L << shift : -1L;
    for (long[] plane : planes) {
      long carried = shift == 0 || earlier == 0 ? 0 : plane[earlier - 1] >>> (64 - shift);
      same &= ~(plane[word] ^ ((plane[earlier] << shift) | carried));
    }
    return same;
  }
}
