package org.aleator.cli.simulate;

import java.util.function.IntFunction;
import org.aleator.processes.Simulation;

/** Where a run of {@code simulate} gets its numbered paths. It is closed when the run ends. */
interface PathSource extends AutoCloseable {
  /** Takes paths, from several threads at once and in any order. */
  interface Receiver {
    /**
     * Takes a path, as a function from a component's number to its value at each point of the grid.
     * The arrays need stay valid only during the call.
     */
    void accept(long index, IntFunction<double[]> components);
  }

  /** Returns the source of a simulation's own paths. */
  static PathSource of(Simulation simulation) {
    return (first, count, receiver) -> simulation.reduce(
        first,
        first + count,
        () -> receiver,
        (same, path) -> receiver.accept(path.index(), path::component),
        (left, right) -> {});
  }

  /** Hands over {@code count} paths, numbered from {@code first} on. All values are finite. */
  void draw(long first, int count, Receiver receiver);

  @Override
  default void close() {}
}
