package org.aleator.cli.price.terms;

import java.util.Locale;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Something that can be given as an option or as a table's column.
 *
 * @param name the option's name, without its dashes
 * @param label what the help shows for its value, or nothing for a flag
 * @param help a sentence, or nothing for a term that the help leaves out
 */
public record Term(String name, String label, String help) {
  /** Returns a term whose value is a number. */
  public static Term number(String name, String help) {
    return new Term(name, "X", help);
  }

  /** Returns a term whose option takes no value, and whose column says true or false. */
  public static Term flag(String name, String help) {
    return new Term(name, "", help);
  }

  /** Returns a term that the help describes elsewhere. */
  public static Term hidden(String name) {
    return new Term(name, "X", "");
  }

  /** Returns what {@code vol-of-vol}, {@code vol_of_vol} and {@code Vol of Vol} have in common. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  OptionSpec option() {
    return OptionSpec.builder("--" + name)
        .type(label.isEmpty() ? Boolean.class : String.class)
        .paramLabel(label)
        .description(help)
        .order(0)
        .hidden(help.isEmpty())
        .build();
  }
}
