package org.aleator.processes.distributions;

import java.io.Serializable;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.complex.Complex;

/**
 * Complex values whose two parts are independent.
 *
 * <pre>{@code
 * Complex fading = new ComplexVariate(Draws::gaussian, Draws::gaussian).sample(random);
 * }</pre>
 *
 * @param real the law of the real part, which is drawn first
 * @param imaginary the law of the imaginary part
 * @since 0.2.0
 */
public record ComplexVariate(Variate real, Variate imaginary) implements Serializable {
  /** Checks that both parts are there. */
  public ComplexVariate {
    Objects.requireNonNull(real, "real");
    Objects.requireNonNull(imaginary, "imaginary");
  }

  /** Returns one value. */
  public Complex sample(RandomGenerator random) {
    Draws draws = Draws.of(random);
    return Complex.ofCartesian(real.draw(draws), imaginary.draw(draws));
  }
}
