package org.aleator.conformance.entropy;

import java.util.Arrays;

/**
 * Guesses by the context, of any length, whose favourite follower has the highest count (LZ78Y):
 * section 6.3.10. Longer contexts enter the dictionary first, and win ties.
 */
final class DictionaryPredictor {
  private static final int LONGEST = 16;
  private static final int MAX_CONTEXTS = 65_536;

  private final Guesses guesses = new Guesses();
  private int contexts;

  private DictionaryPredictor() {}

  static Estimate estimate(Symbols symbols) {
    DictionaryPredictor predictor = new DictionaryPredictor();
    if (symbols.alphabet() == 2) {
      predictor.guessBits(symbols);
    } else {
      predictor.guess(symbols);
    }
    return predictor.guesses.estimate(symbols.alphabet());
  }

  private void guess(Symbols symbols) {
    Followers[] byLength = new Followers[LONGEST + 1];
    Arrays.setAll(byLength, length -> new Followers(symbols, length));
    int lastAdmitted = 0;
    for (int i = LONGEST; i < symbols.length(); i++) {
      int symbol = symbols.at(i);
      int guess = -1;
      long highest = 0;
      int longest = contexts < MAX_CONTEXTS ? LONGEST : longestKnown(byLength, i, lastAdmitted);
      for (int length = longest; length > 0; length--) {
        Followers followers = byLength[length];
        if (followers.lookBefore(i)) {
          if (followers.favouriteCount() > highest) {
            highest = followers.favouriteCount();
            guess = followers.favourite();
          }
          followers.count(symbol);
        } else if (admit()) {
          lastAdmitted = length;
          followers.count(symbol);
        }
      }
      if (i > LONGEST) {
        guesses.add(guess == symbol ? 1 : 0);
      }
    }
  }

  /**
   * A context enters the dictionary with all its endings, but for the one that took the last place.
   * So once a length is unknown, the longer ones are too, unless that one's length is known.
   */
  private static int longestKnown(Followers[] byLength, int index, int lastAdmitted) {
    int length = byLength[lastAdmitted].lookBefore(index) ? lastAdmitted : 0;
    while (length < LONGEST && byLength[length + 1].lookBefore(index)) {
      length++;
    }
    return length;
  }

  /** The same for bits. A leading one marks a context's length, so one table holds them all. */
  private void guessBits(Symbols bits) {
    int[] counts = new int[4 << LONGEST];
    int history = 0;
    for (int i = 0; i < bits.length(); i++) {
      if (i > LONGEST) {
        guesses.add(guessBit(counts, history) == bits.at(i) ? 1 : 0);
      }
      if (i >= LONGEST) {
        countBit(counts, history, bits.at(i));
      }
      history = 2 * history + bits.at(i);
    }
  }

  /** A longer context has no higher counts than its ending, so the search stops where they fall. */
  private static int guessBit(int[] counts, int history) {
    int guess = -1;
    int highest = 1;
    for (int marker = 2; marker <= 1 << LONGEST; marker <<= 1) {
      int context = context(marker, history);
      int count = Math.max(counts[context], counts[context + 1]);
      if (count >= highest) {
        highest = count;
        guess = (counts[context] - counts[context + 1] - 1) >>> 31;
      } else if (count > 0) {
        break;
      }
    }
    return guess;
  }

  private void countBit(int[] counts, int history, int bit) {
    for (int marker = 1 << LONGEST; marker > 1; marker >>= 1) {
      int context = context(marker, history);
      int known = -(counts[context] | counts[context + 1]) >>> 31;
      // Whether a long context is known is a coin toss, which a branch would often guess wrongly.
      counts[context + bit] += contexts < MAX_CONTEXTS && known == 0 && admit() ? 1 : known;
    }
  }

  private static int context(int marker, int history) {
    return 2 * (marker | (history & (marker - 1)));
  }

  /** Takes a place in the dictionary, if one is left. */
  private boolean admit() {
    if (contexts == MAX_CONTEXTS) {
      return false;
    }
    contexts++;
    return true;
  }
}
