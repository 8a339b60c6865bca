package org.aleator.cli.terminal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Turns Java's names into the command line's, and back. */
public final class Spelling {
  private static final Pattern JOINT = Pattern.compile("[-_](\\p{Alpha})");

  private Spelling() {}

  /** Returns {@code vol-of-vol} for {@code volOfVol}. */
  public static String dashed(String camelCase) {
    return camelCase.replaceAll("(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
  }

  /** Returns {@code raw-noise} for {@code RAW_NOISE}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns {@code volOfVol} for {@code vol-of-vol}, {@code vol_of_vol} or itself. */
  public static String camelCase(String name) {
    return JOINT.matcher(name).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
