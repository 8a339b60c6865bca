package org.aleator.generators.foreign;

/** R's default normal and exponential values. The order of operations fixes their last bits. */
final class RVariates {
  /**
   * A normal value's probability takes 27 bits from one uniform value, and the rest from another.
   */
  private static final double COARSE_STEPS = 0x1p27;

  /**
   * Numerators and denominators, highest power first, from Wichura, 1988, Algorithm AS 241: the
   * percentage points of the normal distribution.
   */
  private static final double[][] CENTRE = {
    {
      2509.0809287301227,
      33430.57558358813,
      67265.7709270087,
      45921.95393154987,
      13731.69376550946,
      1971.5909503065513,
      133.14166789178438,
      3.3871328727963665
    },
    {
      5226.495278852854,
      28729.085735721943,
      39307.89580009271,
      21213.794301586597,
      5394.196021424751,
      687.1870074920579,
      42.31333070160091,
      1
    }
  };

  private static final double[][] NEAR_TAIL = {
    {
      0.0007745450142783414,
      0.022723844989269184,
      0.2417807251774506,
      1.2704582524523684,
      3.6478483247632045,
      5.769497221460691,
      4.630337846156546,
      1.4234371107496835
    },
    {
      1.0507500716444169e-09,
      0.0005475938084995345,
      0.015198666563616457,
      0.14810397642748008,
      0.6897673349851,
      1.6763848301838038,
      2.053191626637759,
      1
    }
  };

  private static final double[][] FAR_TAIL = {
    {
      2.0103343992922881e-07,
      2.7115555687434876e-05,
      0.0012426609473880784,
      0.026532189526576124,
      0.29656057182850487,
      1.7848265399172913,
      5.463784911164114,
      6.657904643501103
    },
    {
      2.0442631033899397e-15,
      1.421511758316446e-07,
      1.8463183175100548e-05,
      0.0007868691311456133,
      0.014875361290850615,
      0.1369298809227358,
      0.599832206555888,
      1
    }
  };

  private static final double LN_2 = 0.6931471805599453;

  /** Running totals of (ln 2)^k / k!, from k = 1. */
  private static final double[] LN_2_SERIES = {
    LN_2,
    0.9333736875190459,
    0.9888777961838675,
    0.998495925291496,
    0.9998292811061389,
    0.9999833164100727,
    0.9999985691438767,
    0.9999998906925558,
    0.9999999924734159,
    0.9999999995283275,
    0.9999999999728814,
    0.9999999999985598,
    0.999999999999929,
    0.9999999999999968,
    0.9999999999999999,
    1
  };

  private RVariates() {}

  static double normal(RUniforms uniforms) {
    return quantile((Math.floor(COARSE_STEPS * uniforms.next()) + uniforms.next()) / COARSE_STEPS);
  }

  /**
   * Algorithm SA of Ahrens and Dieter, 1972, Computer methods for sampling from the exponential and
   * normal distributions. Each leading zero bit adds ln 2, and the other bits give the remainder.
   */
  static double exponential(RUniforms uniforms) {
    double whole = 0;
    double u = 2 * uniforms.next();
    for (; u <= 1; u *= 2) {
      whole += LN_2;
    }
    double fraction = u - 1;
    if (fraction <= LN_2) {
      return whole + fraction;
    }
    double least = uniforms.next();
    for (int k = 0; fraction > LN_2_SERIES[k]; k++) {
      least = Math.min(least, uniforms.next());
    }
    return whole + least * LN_2;
  }

  private static double quantile(double p) {
    double offset = p - 0.5;
    if (Math.abs(offset) <= 0.425) {
      return ratio(offset, CENTRE, 0.180625 - offset * offset);
    }
    if (p == 1) {
      return Double.POSITIVE_INFINITY;
    }
    double depth = Math.sqrt(-RoundedMath.log(Math.min(p, 1 - p)));
    double sign = Math.signum(offset);
    return depth <= 5 ? ratio(sign, NEAR_TAIL, depth - 1.6) : ratio(sign, FAR_TAIL, depth - 5);
  }

  private static double ratio(double factor, double[][] polynomials, double x) {
    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < polynomials[0].length; i++) {
      numerator = numerator * x + polynomials[0][i];
      denominator = denominator * x + polynomials[1][i];
    }
    return factor * numerator / denominator;
  }
}
