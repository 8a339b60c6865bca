package org.aleator.integration.programs;

import java.util.random.RandomGeneratorFactory;

/** Prints the names of the JDK's factories, in the order in which a program meets them. */
public final class ListsGenerators {
  private ListsGenerators() {}

  public static void main(String[] arguments) {
    RandomGeneratorFactory.all().forEach(factory -> System.out.println(factory.name()));
  }
}
