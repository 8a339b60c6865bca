package org.aleator.generators.bulk;

import static jdk.incubator.vector.VectorOperators.L2D;
import static jdk.incubator.vector.VectorOperators.L2I;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The shapes of the vectors, of 128 to 512 bits, and the steps that several loops share. */
final class Vectors {
  private static final int BITS =
      Math.max(128, Math.min(512, LongVector.SPECIES_PREFERRED.vectorBitSize()));

  static final VectorSpecies<Long> LONGS =
      choose(LongVector.SPECIES_128, LongVector.SPECIES_256, LongVector.SPECIES_512);
  static final VectorSpecies<Integer> INTS =
      choose(IntVector.SPECIES_128, IntVector.SPECIES_256, IntVector.SPECIES_512);
  static final int LONG_LANES = BITS / Long.SIZE;
  static final int INT_LANES = BITS / Integer.SIZE;

  private static final VectorSpecies<Integer> HALF_INTS =
      choose(IntVector.SPECIES_64, IntVector.SPECIES_128, IntVector.SPECIES_256);

  private Vectors() {}

  private static <T> T choose(T for128, T for256, T for512) {
    return BITS == 128 ? for128 : BITS == 256 ? for256 : for512;
  }

  static LongVector load(long[] array, int index) {
    return LongVector.fromArray(LONGS, array, index);
  }

  static IntVector load(int[] array, int index) {
    return IntVector.fromArray(INTS, array, index);
  }

  static IntVector lowHalves(LongVector words) {
    return (IntVector) words.convertShape(L2I, HALF_INTS, 0);
  }

  /** Returns the top 53 bits of each word as a double in [0, 1). */
  static DoubleVector toDoubles(LongVector words) {
    if (BITS == 512) {
      return ((DoubleVector) words.lanewise(LSHR, 11).convert(L2D, 0)).mul(0x1p-53);
    }
    // Before AVX-512 no instruction converts longs. Each half is set into the mantissa of a power
    // of two whose last place is that half's weight, and the powers are then taken off exactly.
    DoubleVector high =
        words.lanewise(LSHR, 32).or(Double.doubleToRawLongBits(0x1p20)).reinterpretAsDoubles();
    DoubleVector low =
        words.and(0xfffff800L).or(Double.doubleToRawLongBits(0x1p-12)).reinterpretAsDoubles();
    return high.sub(0x1p20 + 0x1p-12).add(low);
  }
}
