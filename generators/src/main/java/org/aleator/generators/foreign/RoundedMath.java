package org.aleator.generators.foreign;

import java.util.stream.IntStream;

/**
 * Elementary functions that carry about 68 bits, and so nearly always return the nearest double.
 *
 * <p>So does the C library behind NumPy, CPython and R. {@link StrictMath} often returns a
 * neighbour instead, which would change the last bit of many variates, and whole Poisson counts at
 * large means. Only basic arithmetic is used, so the results are the same on every platform.
 */
final class RoundedMath {
  private static final DoubleDouble ONE = DoubleDouble.of(1);
  private static final DoubleDouble LN_2 =
      new DoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);
  private static final DoubleDouble HALF_PI =
      new DoubleDouble(0x1.921fb54442d18p0, 0x1.1a62633145c07p-54);

  /** Beyond this, e^x is 0 or infinite. */
  private static final double EXP_RANGE = 750;

  /** The tables have this many entries for each unit or each power of two. */
  private static final int STEPS = 128;

  /** The series of atanh(s) / s in s^2, and of e^x in x. */
  private static final DoubleDouble[] ATANH = new DoubleDouble[36];

  private static final DoubleDouble[] EXP = new DoubleDouble[28];

  /** The series of cos(x) and of sin(x) / x, in -x^2. */
  private static final DoubleDouble[] COS = new DoubleDouble[11];

  private static final DoubleDouble[] SIN = new DoubleDouble[11];

  static {
    for (int i = 0; i < ATANH.length; i++) {
      ATANH[i] = ONE.dividedBy(DoubleDouble.of(2 * i + 1));
    }
    for (int i = 0; i < EXP.length; i++) {
      EXP[i] = i == 0 ? ONE : EXP[i - 1].dividedBy(DoubleDouble.of(i));
    }
    for (int i = 0; i < COS.length; i++) {
      COS[i] = EXP[2 * i];
      SIN[i] = EXP[2 * i + 1];
    }
  }

  /** ln(0.5 + i / STEPS). */
  private static final DoubleDouble[] LOGS = IntStream.rangeClosed(0, STEPS)
      .mapToObj(i -> logOfRatio(0.5 + (double) i / STEPS, 1, ATANH.length, ATANH.length))
      .toArray(DoubleDouble[]::new);

  /** 2^(i / STEPS). */
  private static final DoubleDouble[] POWERS = IntStream.range(0, STEPS)
      .mapToObj(i -> series(EXP, LN_2.times((double) i / STEPS), EXP.length, EXP.length))
      .toArray(DoubleDouble[]::new);

  private RoundedMath() {}

  static double log(double x) {
    return isOrdinary(x) ? wideLog(x).high() : StrictMath.log(x);
  }

  /** Returns the logarithm of an ordinary number, as if it had this error before rounding. */
  static double logWithError(double x, double error) {
    return wideLog(x).plus(DoubleDouble.of(error)).high();
  }

  static double exp(double x) {
    return Math.abs(x) < EXP_RANGE ? exp(DoubleDouble.of(x)) : StrictMath.exp(x);
  }

  static double pow(double x, double y) {
    if (!isOrdinary(x) || x == 1) {
      return x == 1 ? 1 : StrictMath.pow(x, y);
    }
    DoubleDouble log = wideLog(x);
    return Math.abs(log.high() * y) < EXP_RANGE ? exp(log.times(y)) : StrictMath.pow(x, y);
  }

  /** Takes an angle from 0 to 2π. */
  static double sin(double angle) {
    return sine(angle, 0);
  }

  /** Takes an angle from 0 to 2π. */
  static double cos(double angle) {
    return sine(angle, 1);
  }

  private static boolean isOrdinary(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  private static DoubleDouble wideLog(double x) {
    // A fraction in [0.75, 1.5) keeps arguments near 1 free of cancellation.
    int power = Math.getExponent(x);
    power += Math.scalb(x, -power) >= 1.5 ? 1 : 0;
    double fraction = Math.scalb(x, -power);
    int step = (int) Math.rint((fraction - 0.5) * STEPS);
    return LN_2.times(power)
        .plus(LOGS[step])
        .plus(logOfRatio(fraction, 0.5 + (double) step / STEPS, 5, 1));
  }

  /** Returns ln(a / b), for numbers within a factor of two. */
  private static DoubleDouble logOfRatio(double a, double b, int terms, int wideTerms) {
    DoubleDouble s = DoubleDouble.of(a - b).dividedBy(DoubleDouble.sum(a, b));
    DoubleDouble atanh = s.times(series(ATANH, s.times(s), terms, wideTerms));
    return new DoubleDouble(2 * atanh.high(), 2 * atanh.low());
  }

  private static double exp(DoubleDouble x) {
    int steps = (int) Math.rint(x.high() * (STEPS / LN_2.high()));
    DoubleDouble rest = x.plus(LN_2.times((double) -steps / STEPS));
    return POWERS[Math.floorMod(steps, STEPS)]
        .times(series(EXP, rest, 7, 2))
        .scaled(Math.floorDiv(steps, STEPS));
  }

  /** Returns the sine of an angle plus some quarter turns. */
  private static double sine(double angle, int quarterTurns) {
    int turns = (int) Math.rint(angle / HALF_PI.high());
    DoubleDouble rest = DoubleDouble.of(angle).plus(HALF_PI.times(-turns));
    DoubleDouble square = rest.times(rest).times(-1);
    int quadrant = turns + quarterTurns;
    DoubleDouble value = quadrant % 2 == 0
        ? rest.times(series(SIN, square, SIN.length, 4))
        : series(COS, square, COS.length, 4);
    return quadrant % 4 < 2 ? value.high() : -value.high();
  }

  /** Sums a power series, in which only the first terms need more than a double's precision. */
  private static DoubleDouble series(
      DoubleDouble[] coefficients, DoubleDouble x, int terms, int wideTerms) {
    double tail = 0;
    for (int i = terms - 1; i >= wideTerms; i--) {
      tail = (tail + coefficients[i].high()) * x.high();
    }
    DoubleDouble sum = coefficients[wideTerms - 1].plus(DoubleDouble.of(tail));
    for (int i = wideTerms - 2; i >= 0; i--) {
      sum = sum.times(x).plus(coefficients[i]);
    }
    return sum;
  }
}
