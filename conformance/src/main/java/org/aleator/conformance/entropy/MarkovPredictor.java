package org.aleator.conformance.entropy;

import java.util.Arrays;

/**
 * Guesses what has most often followed the last few samples (MultiMMC): section 6.3.9.
 *
 * <p>As in NIST's tool, an unknown context does not end a run of hits. That can only lower the
 * estimate.
 */
final class MarkovPredictor implements Scoreboard.Subpredictors {
  private static final int ORDERS = 16;

  /** The pairs of a context and its follower that each order may remember. */
  private static final int MAX_ENTRIES = 100_000;

  private final long[][] hits = new long[ORDERS][];
  private final long[][] abstentions = new long[ORDERS][];

  private MarkovPredictor(Symbols symbols) {
    Arrays.setAll(hits, each -> symbols.positions());
    Arrays.setAll(abstentions, each -> symbols.positions());
  }

  static Estimate estimate(Symbols symbols) {
    // One order runs at a time, so that its table stays in the cache.
    MarkovPredictor all = new MarkovPredictor(symbols);
    Followers followers = new Followers(symbols, 1);
    for (int each = 0; each < ORDERS; each++) {
      if (symbols.alphabet() == 2) {
        guessBits(symbols, each + 1, all.hits[each], all.abstentions[each]);
      } else {
        all.guess(symbols, each, followers);
        followers.lengthen();
      }
    }
    return Scoreboard.estimate(symbols, 2, ORDERS, all);
  }

  @Override
  public long hits(int subpredictor, int word) {
    return hits[subpredictor][word];
  }

  @Override
  public long abstentions(int subpredictor, int word) {
    return abstentions[subpredictor][word];
  }

  /** As in NIST's tool, an order abstains wherever the one below it did. */
  private void guess(Symbols symbols, int each, Followers followers) {
    long[] abstained = abstentions[each];
    if (each > 0) {
      System.arraycopy(abstentions[each - 1], 0, abstained, 0, abstained.length);
    }
    for (int i = each + 1; i < symbols.length(); i++) {
      boolean mayGuess = ((abstained[i >> 6] >>> i) & 1) == 0;
      boolean hasRoom = followers.pairs() < MAX_ENTRIES;
      if (!mayGuess && !hasRoom) {
        continue;
      }
      int symbol = symbols.at(i);
      boolean guesses = followers.lookBefore(i) && mayGuess;
      if (!guesses) {
        abstained[i >> 6] |= 1L << i;
      } else if (followers.favourite() == symbol) {
        hits[each][i >> 6] |= 1L << i;
      }
      if (hasRoom || (guesses && followers.knowsPair(symbol))) {
        followers.count(symbol);
      }
    }
  }

  /** The same for bits, whose contexts can index a table. */
  private static void guessBits(Symbols bits, int order, long[] hits, long[] abstentions) {
    int[] counts = new int[2 << order];
    int entries = 0;
    int pair = 0;
    for (int i = 0; i < order; i++) {
      pair = 2 * pair + bits.at(i);
    }
    for (int word = 0; word < hits.length; word++) {
      long hit = 0;
      int end = Math.min(bits.length(), 64 * word + 64);
      for (int i = Math.max(order, 64 * word); i < end; i++) {
        int bit = bits.at(i);
        pair = (2 * pair + bit) & (counts.length - 1);
        int same = counts[pair];
        int other = counts[pair ^ 1];
        if (same > 0) {
          hit |= (long) ((other - same - bit) >>> 31) << i;
          counts[pair] = same + 1;
        } else {
          abstentions[word] |= (other == 0 ? 1L : 0) << i;
          if (entries < MAX_ENTRIES) {
            entries++;
            counts[pair] = 1;
          }
        }
      }
      hits[word] = hit;
    }
  }
}
