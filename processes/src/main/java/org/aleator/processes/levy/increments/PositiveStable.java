package org.aleator.processes.levy.increments;

import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * Draws from tilted forms of the positive stable law, whose Laplace transform is exp(-s^alpha) for
 * alpha in (0, 1). All rest on Zolotarev's form S^-alpha = E^(1 - alpha)/A(U), with E exponential
 * and U uniform on (0, π).
 */
public final class PositiveStable {
  /** A smaller alpha is so near the gamma law that rounding would exceed the difference. */
  static final double LEAST_ALPHA = 1e-8;

  /** Past this mass, rounding would spoil the tests of acceptance. */
  private static final double GREATEST_MASS = 1e10;

  private static final double HALF_NORMAL_AREA = Math.sqrt(Math.PI / 2);

  private PositiveStable() {}

  /**
   * Draws the value at time 1 of the Lévy density weight × e^-x x^(-1 - alpha), for alpha in [0,
   * 1), in a time that is bounded whatever the parameters.
   */
  public static Variate tempered(double weight, double alpha) {
    double mean = weight * Gamma.value(1 - alpha);
    Require.finite("weight × rate^alpha × time", mean);
    double mass = mean / alpha;
    if (alpha < LEAST_ALPHA || mass > GREATEST_MASS) {
      // The shifted gamma law with the same three cumulants, which is the limit in both cases.
      double scale = 1 - alpha / 2;
      double shape = mean * (1 - alpha) / (scale * scale);
      return draws -> mean * alpha / (2 - alpha) + scale * draws.gamma(shape);
    }
    return mass < 1.5
        ? draws -> byRejection(mass, alpha, draws)
        : draws -> byDoubleRejection(mass, alpha, draws);
  }

  /** Draws S^-alpha from its law weighted by its own size. */
  public static double sizeBiasedPower(double alpha, Draws draws) {
    double ratio;
    do {
      ratio = zolotarevRatio(alpha, Math.PI * draws.uniform());
    } while (draws.uniform() > ratio);
    return Math.pow(draws.gamma(2 - alpha), 1 - alpha) * ratio / zolotarevAtZero(alpha);
  }

  /** Accepts a stable value x with the chance e^-x, which is e^-mass on average. */
  private static double byRejection(double mass, double alpha, Draws draws) {
    double scale = mass * zolotarevAtZero(alpha);
    while (true) {
      double ratio = zolotarevRatio(alpha, Math.PI * draws.uniform());
      double value =
          Math.exp((Math.log(scale / ratio) - (1 - alpha) * Math.log(draws.exponential())) / alpha);
      if (value <= draws.exponential()) {
        return value;
      }
    }
  }

  /**
   * Devroye 2009, "Random variate generation for exponentially and polynomially tilted stable
   * distributions", with his X divided by its mode so that no power overflows.
   */
  private static double byDoubleRejection(double mass, double alpha, Draws draws) {
    double b = (1 - alpha) / alpha;
    double gamma = mass * alpha * (1 - alpha);
    double root = Math.sqrt(gamma);
    double xi = (1 + (2 + HALF_NORMAL_AREA) * Math.sqrt(2 * gamma)) / Math.PI;
    double psi = (2 + HALF_NORMAL_AREA)
        * Math.sqrt(gamma / Math.PI)
        * Math.exp(-gamma * Math.PI * Math.PI / 8);
    double bodyArea = xi * (gamma >= 1 ? HALF_NORMAL_AREA / root : Math.PI);
    double poleArea = 2 * Math.sqrt(Math.PI) * psi;
    while (true) {
      double u;
      if (draws.uniform() * (bodyArea + poleArea) < bodyArea) {
        u = gamma >= 1 ? Math.abs(draws.gaussian()) / root : Math.PI * draws.uniform();
      } else {
        u = Math.PI * (1 - Math.pow(draws.uniform(), 2));
      }
      if (u >= Math.PI) {
        continue;
      }
      double ratio = zolotarevRatio(alpha, u);
      double zeta = Math.sqrt(ratio);
      double width = alpha * zeta / root;
      double z = -1 / Math.expm1(-Math.log1p(width) / alpha);
      double envelope =
          xi * (gamma >= 1 ? Math.exp(-gamma * u * u / 2) : 1) + psi / Math.sqrt(Math.PI - u);
      // What is left of this exponential value after the first test serves for the second.
      double slack = draws.exponential()
          - mass * (1 / ratio - 1)
          - Math.log(Math.PI * envelope / ((1 + HALF_NORMAL_AREA) * root / zeta + z));
      if (!(slack >= 0)) {
        continue;
      }
      // The second envelope is half a normal curve, then flat, then exponential.
      double k = mass * (1 - alpha) / ratio;
      double part = draws.uniform() * ((1 + HALF_NORMAL_AREA) * width + z / k);
      double offset;
      if (part < HALF_NORMAL_AREA * width) {
        double normal = draws.gaussian();
        offset = -width * Math.abs(normal);
        slack += normal * normal / 2;
      } else if (part < (1 + HALF_NORMAL_AREA) * width) {
        offset = width * draws.uniform();
      } else {
        double exponential = draws.exponential();
        offset = width + exponential * z / k;
        slack += exponential;
      }
      double logPower = -b * Math.log1p(offset);
      if (offset > -1 && k * (offset + Math.expm1(logPower) / b) <= slack) {
        return k / b * Math.exp(logPower);
      }
    }
  }

  /** Returns A(0)/A(u), which falls from 1 to 0. */
  private static double zolotarevRatio(double alpha, double u) {
    return sinc(u)
        / (Math.pow(sinc(alpha * u), alpha) * Math.pow(sinc((1 - alpha) * u), 1 - alpha));
  }

  private static double zolotarevAtZero(double alpha) {
    return Math.pow(alpha, alpha) * Math.pow(1 - alpha, 1 - alpha);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }
}
