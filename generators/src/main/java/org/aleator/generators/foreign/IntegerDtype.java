package org.aleator.generators.foreign;

/**
 * The {@code dtype} of NumPy's {@code integers} and {@code randint}. Types of fewer than 32 bits
 * cut each output into pieces, so they give other values than the default does.
 *
 * <pre>{@code
 * long[] pixels = NumPyMethods.defaultRng(42).integers(0, 256, 1000, IntegerDtype.UINT8);
 * }</pre>
 *
 * @since 0.2.0
 */
public enum IntegerDtype {
  /** {@code bool}, as 0 or 1. */
  BOOL(1, false),
  /** {@code int8}. */
  INT8(8, true),
  /** {@code uint8}. */
  UINT8(8, false),
  /** {@code int16}. */
  INT16(16, true),
  /** {@code uint16}. */
  UINT16(16, false),
  /** {@code int32}. */
  INT32(32, true),
  /** {@code uint32}. */
  UINT32(32, false),
  /** {@code int64}, the default. */
  INT64(64, true),
  /** {@code uint64}. Its bounds and values are unsigned, so -1 stands for 2^64 - 1. */
  UINT64(64, false);

  private final int bits;
  private final boolean signed;

  IntegerDtype(int bits, boolean signed) {
    this.bits = bits;
    this.signed = signed;
  }

  int bits() {
    return bits;
  }

  /** Checks the bounds, and returns the highest value less the lowest, as an unsigned number. */
  long span(long low, long high, boolean endpoint) {
    int order = this == UINT64 ? Long.compareUnsigned(low, high) : Long.compare(low, high);
    if (endpoint ? order > 0 : order >= 0) {
      throw new IllegalArgumentException("low must be " + (endpoint ? "at most" : "below")
          + " high, but they were " + text(low) + " and " + text(high));
    }
    long last = endpoint ? high : high - 1;
    if (!holds(low) || !holds(last)) {
      throw new IllegalArgumentException(
          "the range must fit in " + this + ", but was " + low + ".." + last);
    }
    return last - low;
  }

  private boolean holds(long value) {
    int spare = Long.SIZE - bits;
    return value == (signed ? value << spare >> spare : value << spare >>> spare);
  }

  private String text(long value) {
    return this == UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
  }
}
