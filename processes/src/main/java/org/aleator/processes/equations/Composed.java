package org.aleator.processes.equations;

import java.util.List;
import java.util.Optional;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * A named model that is sampled as another process, which it builds from its parameters.
 *
 * <pre>{@code
 * record ExponentialOu(OrnsteinUhlenbeck logarithm) implements Composed {
 *   public StochasticProcess definition() {
 *     return Mapped.of(logarithm, (t, x) -> Math.exp(x));
 *   }
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public interface Composed extends StochasticProcess {
  /** Returns the process whose components, schemes and warnings this one shares. */
  StochasticProcess definition();

  @Override
  default List<String> components() {
    return definition().components();
  }

  @Override
  default Scheme scheme(TimeGrid grid) {
    return definition().scheme(grid);
  }

  @Override
  default Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return definition().blockScheme(grid);
  }

  @Override
  default boolean isExact() {
    return definition().isExact();
  }

  @Override
  default double longestStep(double horizon) {
    return definition().longestStep(horizon);
  }

  @Override
  default Optional<String> biasWarning(TimeGrid grid) {
    return definition().biasWarning(grid);
  }

  @Override
  default long workingBytes(TimeGrid grid) {
    return definition().workingBytes(grid);
  }
}
