package org.aleator.processes.noise;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;

/**
 * The shape of the pulses that make up {@link NoiseSignal coloured noise}, in units of the
 * correlation time. Its height does not matter. The noise is as smooth as its kernel.
 *
 * <p>A kernel of your own is integrated numerically. That can miss a spike narrower than about
 * 0.02, and is accurate to only 1e-3 if the pulse has a jump anywhere but at a whole number.
 *
 * <pre>{@code
 * Kernel triangle = Kernel.of(1, u -> 1 - Math.abs(u));
 * }</pre>
 *
 * @param radius the pulse is 0 further than this from its centre; from 1 to 100
 * @param shape the pulse within that radius
 */
public record Kernel(int radius, Shape shape) implements Serializable {
  /** The pulse exp(-u²), which gives the autocorrelation exp(-u²/2). Its ends are 1.4e-11 high. */
  public static final Kernel GAUSSIAN = new Kernel(5, Bell.SHAPE);

  /** A pulse's height at a signed distance from its centre. Several threads may call it at once. */
  @FunctionalInterface
  public interface Shape extends Serializable {
    /** Returns the height so many correlation times after the centre. */
    double at(double distance);
  }

  /** Not a lambda, so that a deserialised copy equals the original. */
  private enum Bell implements Shape {
    SHAPE;

    @Override
    public double at(double distance) {
      return Exp.of(-distance * distance);
    }
  }

  /** Checks the parameters. */
  public Kernel {
    Require.count("radius", radius, 1, 100);
    Objects.requireNonNull(shape, "shape");
  }

  /** Returns the kernel with this shape within the radius. */
  public static Kernel of(int radius, Shape shape) {
    return new Kernel(radius, shape);
  }

  /** Returns the integral of the pulse's square. */
  double energy() {
    double peak = IntStream.range(-64 * radius, 64 * radius)
        .mapToDouble(i -> Math.abs(shape.at((i + 0.5) / 64)))
        .max()
        .orElseThrow();
    Require.positive("the kernel's height", peak);
    return overlap(0, peak * peak);
  }

  /** Returns the integral of the pulse times itself shifted, to about 1e-12 of {@code size}. */
  double overlap(double shift, double size) {
    double sum = 0;
    // Shapes tend to have their corners at whole numbers, so the pieces end there.
    double end = radius - shift;
    double split = Math.ceil(shift) - shift;
    for (int whole = -radius; whole < end; whole++) {
      double middle = Math.min(end, whole + split);
      sum +=
          piece(shift, whole, middle, size) + piece(shift, middle, Math.min(end, whole + 1), size);
    }
    return sum;
  }

  private double piece(double shift, double from, double to, double size) {
    return from >= to
        ? 0
        : Quadrature.integrate(
            "the kernel's integral",
            u -> shape.at(u) * shape.at(u + shift),
            from,
            to,
            1e-13 * size);
  }
}
