package org.aleator.numerics.fourier;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The FFT's loops on vectors of two or four complex values. Where the plain form subtracts, this
 * one may add a product with the opposite sign, which rounds alike. Runs that hold no whole number
 * of vectors are left to the plain form.
 *
 * <p>No helper takes or returns a vector, since one that the compiler did not inline would
 * allocate. Stores come last in each loop, since JDK 17 checks a shuffle again after every store.
 */
final class VectorButterflies extends Butterflies {
  private static final int WIDTH = DoubleVector.SPECIES_PREFERRED.vectorBitSize() >= 512 ? 8 : 4;
  private static final VectorSpecies<Double> SHAPE =
      WIDTH == 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_256;

  /** Swapping the parts and then multiplying by these signs multiplies by i. */
  private static final double[] SIGNS = {-1, 1, -1, 1, -1, 1, -1, 1};

  private static final VectorShuffle<Double> SWAP_PARTS = shuffle(SHAPE, lane -> lane ^ 1);
  private static final VectorMask<Double> IMAGINARY = VectorMask.fromLong(SHAPE, 0b10101010);

  // Other moves are made on the bits as longs, whose shuffles JDK 17 checks only once in a loop.
  private static final VectorSpecies<Long> BITS =
      WIDTH == 8 ? LongVector.SPECIES_512 : LongVector.SPECIES_256;
  private static final VectorShuffle<Long> SWAP_NEIGHBOURS = shuffle(BITS, lane -> lane ^ 2);
  private static final VectorShuffle<Long> SWAP_HALVES = shuffle(BITS, lane -> lane ^ (WIDTH / 2));
  private static final VectorShuffle<Long> REVERSE = shuffle(BITS, lane -> lane ^ (WIDTH - 2));
  private static final VectorMask<Long> ODD_SLOTS = VectorMask.fromLong(BITS, 0b11001100);
  private static final VectorMask<Long> UPPER_HALF = VectorMask.fromLong(BITS, -1L << (WIDTH / 2));

  /** Spread the first, or second, of each pair of doubles over a slot, from each half in turn. */
  private static final VectorShuffle<Long> FIRSTS = shuffle(BITS, VectorButterflies::pairOf);

  private static final VectorShuffle<Long> SECONDS = shuffle(BITS, lane -> pairOf(lane) + 1);
  private static final VectorShuffle<Long> REVERSED_SECONDS =
      shuffle(BITS, lane -> pairOf(WIDTH - 1 - lane) + 1);

  private VectorButterflies() {}

  /** Returns the plain type, so that verifying the caller does not load this class. */
  static Butterflies create() {
    return new VectorButterflies();
  }

  private static int pairOf(int lane) {
    return lane / 4 * 2 + lane / 2 % 2 * WIDTH / 2;
  }

  private static <E> VectorShuffle<E> shuffle(VectorSpecies<E> shape, IntUnaryOperator source) {
    return VectorShuffle.fromArray(shape, IntStream.range(0, WIDTH).map(source).toArray(), 0);
  }

  @Override
  void twos(double[] data, int span) {
    if (span % WIDTH != 0) {
      super.twos(data, span);
      return;
    }
    for (int at = 0; at < span; at += WIDTH) {
      DoubleVector low = DoubleVector.fromArray(SHAPE, data, at);
      DoubleVector high = DoubleVector.fromArray(SHAPE, data, at + span);
      low.add(high).intoArray(data, at);
      low.sub(high).intoArray(data, at + span);
    }
  }

  @Override
  void fours(double[] data, int from, int to, int span, double[] twiddles) {
    if (span % WIDTH == 0) {
      wideFours(data, from, to, span, twiddles);
    } else if (span == 2 && WIDTH == 8 && (to - from) % 32 == 0) {
      transposeSlots(data, from, to);
      singleFours(data, from, to, twiddles);
      transposeSlots(data, from, to);
    } else {
      super.fours(data, from, to, span, twiddles);
    }
  }

  private static void wideFours(double[] data, int from, int to, int span, double[] twiddles) {
    DoubleVector signs = DoubleVector.fromArray(SHAPE, SIGNS, 0);
    int w = from / (2 * span);
    for (int block = from; block < to; block += 4 * span, w += 2) {
      double cos = twiddles[w];
      double sin = twiddles[w + 1];
      double cos2 = cos * cos - sin * sin;
      double sin2 = 2 * cos * sin;
      double cos3 = cos * cos2 - sin * sin2;
      DoubleVector sines = signs.mul(sin);
      DoubleVector sines2 = signs.mul(sin2);
      DoubleVector sines3 = signs.mul(sin * cos2 + cos * sin2);
      for (int at = block; at < block + span; at += WIDTH) {
        DoubleVector a = DoubleVector.fromArray(SHAPE, data, at);
        DoubleVector b = DoubleVector.fromArray(SHAPE, data, at + span);
        DoubleVector c = DoubleVector.fromArray(SHAPE, data, at + 2 * span);
        DoubleVector d = DoubleVector.fromArray(SHAPE, data, at + 3 * span);
        DoubleVector lowSum = a.add(b);
        DoubleVector lowGap = a.sub(b);
        DoubleVector highSum = c.add(d);
        DoubleVector turnedGap = c.sub(d).rearrange(SWAP_PARTS).mul(signs);
        b = lowGap.add(turnedGap);
        c = lowSum.sub(highSum);
        d = lowGap.sub(turnedGap);
        b = b.mul(cos).add(b.rearrange(SWAP_PARTS).mul(sines));
        c = c.mul(cos2).add(c.rearrange(SWAP_PARTS).mul(sines2));
        d = d.mul(cos3).add(d.rearrange(SWAP_PARTS).mul(sines3));
        lowSum.add(highSum).intoArray(data, at);
        b.intoArray(data, at + span);
        c.intoArray(data, at + 2 * span);
        d.intoArray(data, at + 3 * span);
      }
    }
  }

  /** Turns four neighbouring butterflies into one of whole vectors, or back again. */
  private static void transposeSlots(double[] data, int from, int to) {
    for (int at = from; at < to; at += 32) {
      LongVector a = DoubleVector.fromArray(SHAPE, data, at).reinterpretAsLongs();
      LongVector b = DoubleVector.fromArray(SHAPE, data, at + 8).reinterpretAsLongs();
      LongVector c = DoubleVector.fromArray(SHAPE, data, at + 16).reinterpretAsLongs();
      LongVector d = DoubleVector.fromArray(SHAPE, data, at + 24).reinterpretAsLongs();
      LongVector lowEvens = a.blend(b.rearrange(SWAP_NEIGHBOURS), ODD_SLOTS);
      LongVector lowOdds = a.rearrange(SWAP_NEIGHBOURS).blend(b, ODD_SLOTS);
      LongVector highEvens = c.blend(d.rearrange(SWAP_NEIGHBOURS), ODD_SLOTS);
      LongVector highOdds = c.rearrange(SWAP_NEIGHBOURS).blend(d, ODD_SLOTS);
      a = lowEvens.blend(highEvens.rearrange(SWAP_HALVES), UPPER_HALF);
      b = lowOdds.blend(highOdds.rearrange(SWAP_HALVES), UPPER_HALF);
      c = lowEvens.rearrange(SWAP_HALVES).blend(highEvens, UPPER_HALF);
      d = lowOdds.rearrange(SWAP_HALVES).blend(highOdds, UPPER_HALF);
      a.reinterpretAsDoubles().intoArray(data, at);
      b.reinterpretAsDoubles().intoArray(data, at + 8);
      c.reinterpretAsDoubles().intoArray(data, at + 16);
      d.reinterpretAsDoubles().intoArray(data, at + 24);
    }
  }

  /** Runs transposed butterflies, each of which has a twiddle factor of its own. */
  private static void singleFours(double[] data, int from, int to, double[] twiddles) {
    DoubleVector signs = DoubleVector.fromArray(SHAPE, SIGNS, 0);
    for (int at = from; at < to; at += 32) {
      DoubleVector twiddle = DoubleVector.fromArray(SHAPE, twiddles, at >> 2);
      DoubleVector swapped = twiddle.rearrange(SWAP_PARTS);
      DoubleVector cos = twiddle.blend(swapped, IMAGINARY);
      DoubleVector sin = swapped.blend(twiddle, IMAGINARY).mul(signs);
      DoubleVector cos2 = cos.mul(cos).sub(sin.mul(sin));
      DoubleVector sin2 = cos.add(cos).mul(sin);
      DoubleVector cos3 = cos.mul(cos2).sub(sin.mul(sin2));
      DoubleVector sin3 = sin.mul(cos2).add(cos.mul(sin2));
      DoubleVector a = DoubleVector.fromArray(SHAPE, data, at);
      DoubleVector b = DoubleVector.fromArray(SHAPE, data, at + 8);
      DoubleVector c = DoubleVector.fromArray(SHAPE, data, at + 16);
      DoubleVector d = DoubleVector.fromArray(SHAPE, data, at + 24);
      DoubleVector lowSum = a.add(b);
      DoubleVector lowGap = a.sub(b);
      DoubleVector highSum = c.add(d);
      DoubleVector turnedGap = c.sub(d).rearrange(SWAP_PARTS).mul(signs);
      b = lowGap.add(turnedGap);
      c = lowSum.sub(highSum);
      d = lowGap.sub(turnedGap);
      b = b.mul(cos).add(b.rearrange(SWAP_PARTS).mul(sin));
      c = c.mul(cos2).add(c.rearrange(SWAP_PARTS).mul(sin2));
      d = d.mul(cos3).add(d.rearrange(SWAP_PARTS).mul(sin3));
      lowSum.add(highSum).intoArray(data, at);
      b.intoArray(data, at + 8);
      c.intoArray(data, at + 16);
      d.intoArray(data, at + 24);
    }
  }

  @Override
  void blockOfFives(double[] data, int block, int span, double[] twiddles, int w) {
    if (span % WIDTH != 0) {
      super.blockOfFives(data, block, span, twiddles, w);
      return;
    }
    DoubleVector signs = DoubleVector.fromArray(SHAPE, SIGNS, 0);
    for (int at = block; at < block + span; at += WIDTH) {
      DoubleVector a = DoubleVector.fromArray(SHAPE, data, at);
      DoubleVector b = DoubleVector.fromArray(SHAPE, data, at + span);
      DoubleVector c = DoubleVector.fromArray(SHAPE, data, at + 2 * span);
      DoubleVector d = DoubleVector.fromArray(SHAPE, data, at + 3 * span);
      DoubleVector e = DoubleVector.fromArray(SHAPE, data, at + 4 * span);
      DoubleVector outerSum = b.add(e);
      DoubleVector innerSum = c.add(d);
      DoubleVector outerGap = b.sub(e).rearrange(SWAP_PARTS);
      DoubleVector innerGap = c.sub(d).rearrange(SWAP_PARTS);
      a.add(outerSum).add(innerSum).intoArray(data, at);
      DoubleVector even = a.add(outerSum.mul(COS_FIFTH)).add(innerSum.mul(COS_TWO_FIFTHS));
      DoubleVector odd =
          outerGap.mul(SIN_FIFTH).add(innerGap.mul(SIN_TWO_FIFTHS)).mul(signs);
      even.add(odd).intoArray(data, at + span);
      even.sub(odd).intoArray(data, at + 4 * span);
      even = a.add(outerSum.mul(COS_TWO_FIFTHS)).add(innerSum.mul(COS_FIFTH));
      odd = outerGap.mul(SIN_TWO_FIFTHS).sub(innerGap.mul(SIN_FIFTH)).mul(signs);
      even.add(odd).intoArray(data, at + 2 * span);
      even.sub(odd).intoArray(data, at + 3 * span);
    }
    for (int run = 1; run < 5; run++) {
      rotateRun(
          data, block + run * span, span, twiddles[w + 2 * run - 2], twiddles[w + 2 * run - 1]);
    }
  }

  private static void rotateRun(double[] data, int from, int span, double cos, double sin) {
    DoubleVector sines = DoubleVector.fromArray(SHAPE, SIGNS, 0).mul(sin);
    for (int at = from; at < from + span; at += WIDTH) {
      DoubleVector values = DoubleVector.fromArray(SHAPE, data, at);
      values.mul(cos).add(values.rearrange(SWAP_PARTS).mul(sines)).intoArray(data, at);
    }
  }

  @Override
  void fold(double[] data, int octave, double[] gains, double[] twiddles) {
    if (octave < WIDTH) {
      super.fold(data, octave, gains, twiddles);
    } else {
      wideFold(data, octave, gains, twiddles);
    }
  }

  /** Takes a vector from each end of the octave, and sorts their slots into even and odd ones. */
  private static void wideFold(double[] data, int octave, double[] gains, double[] twiddles) {
    DoubleVector signs = DoubleVector.fromArray(SHAPE, SIGNS, 0);
    for (int slot = octave; slot < octave + octave / 2; slot += WIDTH / 2) {
      int end = 3 * octave - slot;
      LongVector low = DoubleVector.fromArray(SHAPE, data, 2 * slot).reinterpretAsLongs();
      LongVector high = DoubleVector.fromArray(SHAPE, data, 2 * end - WIDTH).reinterpretAsLongs();
      LongVector gain = DoubleVector.fromArray(SHAPE, gains, slot)
          .reinterpretAsLongs()
          .blend(
              DoubleVector.fromArray(SHAPE, gains, end - WIDTH).reinterpretAsLongs(), UPPER_HALF);
      LongVector twiddle = DoubleVector.fromArray(SHAPE, twiddles, slot)
          .reinterpretAsLongs()
          .blend(
              DoubleVector.fromArray(SHAPE, twiddles, end - WIDTH).reinterpretAsLongs(),
              UPPER_HALF);
      DoubleVector evens = low.blend(high.rearrange(SWAP_NEIGHBOURS), ODD_SLOTS)
          .reinterpretAsDoubles()
          .mul(gain.rearrange(FIRSTS).reinterpretAsDoubles());
      DoubleVector mirrors = low.rearrange(SWAP_NEIGHBOURS)
          .blend(high, ODD_SLOTS)
          .rearrange(REVERSE)
          .reinterpretAsDoubles()
          .mul(gain.rearrange(REVERSED_SECONDS).reinterpretAsDoubles())
          .mul(signs);
      DoubleVector sum = evens.sub(mirrors);
      DoubleVector gap = evens.add(mirrors);
      DoubleVector cos = twiddle.rearrange(FIRSTS).reinterpretAsDoubles();
      DoubleVector sin = twiddle.rearrange(SECONDS).reinterpretAsDoubles().mul(signs);
      DoubleVector turned = gap.rearrange(SWAP_PARTS).mul(cos).sub(gap.mul(sin));
      LongVector newEvens = sum.add(turned.mul(signs)).reinterpretAsLongs();
      LongVector newOdds = turned.sub(sum.mul(signs)).reinterpretAsLongs().rearrange(REVERSE);
      low = newEvens.blend(newOdds.rearrange(SWAP_NEIGHBOURS), ODD_SLOTS);
      high = newEvens.rearrange(SWAP_NEIGHBOURS).blend(newOdds, ODD_SLOTS);
      low.reinterpretAsDoubles().intoArray(data, 2 * slot);
      high.reinterpretAsDoubles().intoArray(data, 2 * end - WIDTH);
    }
  }
}
