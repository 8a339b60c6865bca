package org.aleator.cli.judge;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.aleator.cli.random.Algorithms;
import org.aleator.cli.terminal.Failure;
import org.aleator.generators.Generators;
import org.jspecify.annotations.Nullable;

/** Opens what {@code --algorithm} can name: one of Aleator's algorithms, or else the JDK's. */
final class JudgedAlgorithms {
  private JudgedAlgorithms() {}

  static boolean takesSeed(String name) {
    return ofJdk(name)
        .map(factory -> !factory.isStochastic())
        .orElse(Algorithms.secureName(name).isEmpty());
  }

  static RandomGenerator open(String name, @Nullable Long seed) {
    RandomGeneratorFactory<RandomGenerator> factory = ofJdk(name).orElse(null);
    if (factory == null) {
      return Algorithms.open(name, seed);
    }
    if (seed != null && factory.isStochastic()) {
      throw Failure.badInput(name + " is secure and cannot repeat its output; drop --seed");
    }
    return seed == null ? factory.create() : factory.create(seed);
  }

  private static Optional<RandomGeneratorFactory<RandomGenerator>> ofJdk(String name) {
    if (Algorithms.secureName(name).isPresent() || Generators.find(name).isPresent()) {
      return Optional.empty();
    }
    return RandomGeneratorFactory.all()
        .filter(factory -> factory.name().equalsIgnoreCase(name))
        .findFirst();
  }
}
