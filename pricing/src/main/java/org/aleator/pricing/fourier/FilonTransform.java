package org.aleator.pricing.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.numerics.fourier.ModulusScan;
import org.aleator.pricing.fourier.filon.FilonRule;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The integral of Re[g(u) e^iux] over positive u, for any x, where g is e^cumulant(z) / divisor(z)
 * on z = 1/2 + iu.
 *
 * <p>This is Filon's idea. On each panel g is a wave times a Legendre series, whose product with
 * another wave has an exact integral in spherical Bessel functions. So the panels need only follow
 * g's envelope, and can grow geometrically however slowly it decays. The series' last terms measure
 * the error for every x at once.
 */
final class FilonTransform {
  private static final int TERMS = 24;
  private static final int MAX_FITS = 2000;
  private static final double GROWTH = 3;
  private static final double PANEL_PEAKS = 16;
  private static final FilonRule RULE = new FilonRule(TERMS);

  /**
   * Here g(middle + radius t) is e^(i frequency radius t) Σ c_n P_n(t). The arrays hold i^n c_n.
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Panel(
      double middle, double radius, double frequency, double[] real, double[] imaginary) {
    /** Returns about the most that the terms from this one on can add to an integral. */
    double bound(int first) {
      double sum = 0;
      for (int n = first; n < TERMS; n++) {
        sum += Math.hypot(real[n], imaginary[n]);
      }
      return radius * sum;
    }
  }

  private final UnaryOperator<Complex> cumulant;
  private final UnaryOperator<Complex> divisor;
  private final List<Panel> panels = new ArrayList<>();
  private int fits;

  private FilonTransform(UnaryOperator<Complex> cumulant, UnaryOperator<Complex> divisor) {
    this.cumulant = cumulant;
    this.divisor = divisor;
  }

  /** Returns the integral, or null if it cannot be had to the tolerance. */
  static @Nullable FilonTransform fit(
      UnaryOperator<Complex> cumulant,
      UnaryOperator<Complex> divisor,
      ModulusScan scan,
      double tolerance) {
    // The integral beyond u is about u times the integrand there, or less.
    double end = scan.end((u, modulus) ->
        4 * u * modulus / divisor.apply(Complex.ofCartesian(0.5, u)).abs() / tolerance);
    FilonTransform transform = new FilonTransform(cumulant, divisor);
    boolean covered = Double.isFinite(end)
        && (scan.lastRevival() == 0
            ? transform.coverUpTo(end, tolerance / 2)
            : transform.coverPeaks(
                Math.max(end, scan.lastRevival()), scan.peakWidth(), tolerance / 2));
    return covered ? transform : null;
  }

  double at(double x) {
    double[] bessel = new double[TERMS];
    double sum = 0;
    for (Panel panel : panels) {
      FilonRule.sphericalBessel((x + panel.frequency) * panel.radius, bessel);
      double real = 0;
      double imaginary = 0;
      for (int n = 0; n < TERMS; n++) {
        real += panel.real[n] * bessel[n];
        imaginary += panel.imaginary[n] * bessel[n];
      }
      double phase = x * panel.middle;
      sum += 2 * panel.radius * (real * Math.cos(phase) - imaginary * Math.sin(phase));
    }
    return sum;
  }

  private boolean coverUpTo(double end, double tolerance) {
    for (double from = 0; from < end; ) {
      double to = Math.min(end, Math.max(0.5, GROWTH * from));
      if (!cover(from, to, tolerance)) {
        return false;
      }
      from = to;
    }
    return true;
  }

  /** Takes panels too short to miss a revival, until past {@code least} and an octave with none. */
  private boolean coverPeaks(double least, double peakWidth, double tolerance) {
    double step = PANEL_PEAKS * peakWidth;
    if (least > step * MAX_FITS || !coverUpTo(step, tolerance)) {
      return false;
    }
    double end = least;
    for (double from = step; from < end; from += step) {
      int first = panels.size();
      if (!cover(from, from + step, tolerance)) {
        return false;
      }
      if (panels.subList(first, panels.size()).stream()
          .anyMatch(p -> p.bound(0) > tolerance / 10)) {
        end = Math.max(end, 2 * (from + step));
      }
    }
    return true;
  }

  private boolean cover(double from, double to, double tolerance) {
    Panel panel = panel((from + to) / 2, (to - from) / 2);
    double error = panel.bound(TERMS - 2);
    if (++fits > MAX_FITS || !Double.isFinite(error)) {
      return false;
    } else if (error <= tolerance) {
      return panels.add(panel);
    }
    return cover(from, panel.middle, tolerance) && cover(panel.middle, to, tolerance);
  }

  private Panel panel(double middle, double radius) {
    Complex[] points = new Complex[TERMS];
    Complex[] logs = new Complex[TERMS];
    for (int j = 0; j < TERMS; j++) {
      points[j] = Complex.ofCartesian(0.5, middle + radius * RULE.node(j));
      logs[j] = cumulant.apply(points[j]);
    }
    double frequency = (logs[TERMS - 1].getImaginary() - logs[0].getImaginary())
        / (2 * radius * RULE.node(TERMS - 1));
    double[] real = new double[TERMS];
    double[] imaginary = new double[TERMS];
    for (int j = 0; j < TERMS; j++) {
      Complex envelope = logs[j]
          .subtractImaginary(frequency * radius * RULE.node(j))
          .exp()
          .divide(divisor.apply(points[j]));
      RULE.add(j, envelope.getReal(), envelope.getImaginary(), real, imaginary);
    }
    return new Panel(middle, radius, frequency, real, imaginary);
  }
}
