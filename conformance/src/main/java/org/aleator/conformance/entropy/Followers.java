package org.aleator.conformance.entropy;

/** Counts which symbol follows each context of one length. */
final class Followers {
  /** A context's value is its favourite's count, and then the favourite in the low byte. */
  private final KeyTable contexts = new KeyTable();

  private final KeyTable pairs = new KeyTable();
  private final Symbols symbols;
  private int length;
  private long high;
  private long low;
  private int context = KeyTable.ABSENT;

  /** Takes contexts of up to 16 symbols. */
  Followers(Symbols symbols, int length) {
    this.symbols = symbols;
    this.length = length;
  }

  /** Starts afresh in the same memory, with contexts of one symbol more. */
  void lengthen() {
    contexts.clear();
    pairs.clear();
    length++;
  }

  /** Turns to the context before a sample, and returns whether it is known. */
  boolean lookBefore(int index) {
    int split = index - Math.min(length, Long.BYTES);
    high = symbols.packed(index - length, split);
    low = symbols.packed(split, index);
    context = contexts.find(high, low);
    return knowsContext();
  }

  private boolean knowsContext() {
    return context != KeyTable.ABSENT;
  }

  /** Returns the symbol that followed this known context most often, the greatest if several. */
  int favourite() {
    return (int) contexts.value(context) & 0xff;
  }

  long favouriteCount() {
    return contexts.value(context) >> 8;
  }

  boolean knowsPair(int symbol) {
    return pairs.find(context, symbol) != KeyTable.ABSENT;
  }

  int pairs() {
    return pairs.size();
  }

  /** Notes that the symbol follows this context. */
  void count(int symbol) {
    if (!knowsContext()) {
      context = contexts.add(high, low);
    }
    int pair = pairs.find(context, symbol);
    if (pair == KeyTable.ABSENT) {
      pair = pairs.add(context, symbol);
    }
    long count = pairs.value(pair) + 1;
    pairs.setValue(pair, count);
    contexts.setValue(context, Math.max(contexts.value(context), (count << 8) | symbol));
  }
}
