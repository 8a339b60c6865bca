package org.aleator.conformance.entropy;

import java.util.Arrays;

/** Numbers 128-bit keys in their order of arrival, and keeps one value with each. */
final class KeyTable {
  static final int ABSENT = -1;

  private static final int FIRST_CAPACITY = 64;

  /** One bit for each hash in use. Most searches are for absent keys, and end here in the cache. */
  private long[] filter = new long[FIRST_CAPACITY / 2];

  /** Open addressing, at most half full. */
  private int[] slots = emptySlots(FIRST_CAPACITY);

  private long[] keys = new long[2 * FIRST_CAPACITY];
  private long[] values = new long[FIRST_CAPACITY];
  private int size;

  /** Returns the key's number, or {@link #ABSENT}. */
  int find(long high, long low) {
    int hash = hash(high, low);
    if (((filter[(hash >> 6) & (filter.length - 1)] >>> hash) & 1) == 0) {
      return ABSENT;
    }
    for (int slot = hash; ; slot++) {
      int number = slots[slot & (slots.length - 1)];
      if (number == ABSENT || (keys[2 * number + 1] == low && keys[2 * number] == high)) {
        return number;
      }
    }
  }

  /** Adds an absent key, with the value zero, and returns its number. */
  int add(long high, long low) {
    if (size == values.length) {
      keys = Arrays.copyOf(keys, 4 * size);
      values = Arrays.copyOf(values, 2 * size);
      slots = emptySlots(2 * size);
      filter = new long[size];
      for (int number = 0; number < size; number++) {
        enter(number);
      }
    }
    keys[2 * size] = high;
    keys[2 * size + 1] = low;
    values[size] = 0;
    enter(size);
    return size++;
  }

  /** Forgets every key, and keeps the memory. */
  void clear() {
    Arrays.fill(filter, 0);
    Arrays.fill(slots, ABSENT);
    size = 0;
  }

  long value(int number) {
    return values[number];
  }

  void setValue(int number, long value) {
    values[number] = value;
  }

  int size() {
    return size;
  }

  private void enter(int number) {
    int slot = hash(keys[2 * number], keys[2 * number + 1]);
    filter[(slot >> 6) & (filter.length - 1)] |= 1L << slot;
    while (slots[slot & (slots.length - 1)] != ABSENT) {
      slot++;
    }
    slots[slot & (slots.length - 1)] = number;
  }

  private static int hash(long high, long low) {
    long hash = (high * 0xbf58476d1ce4e5b9L + low) * 0x9e3779b97f4a7c15L;
    return (int) (((hash ^ (hash >>> 32)) * 0x94d049bb133111ebL) >>> 32);
  }

  private static int[] emptySlots(int capacity) {
    int[] slots = new int[2 * capacity];
    Arrays.fill(slots, ABSENT);
    return slots;
  }
}
