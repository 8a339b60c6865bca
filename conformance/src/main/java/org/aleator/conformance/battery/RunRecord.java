package org.aleator.conformance.battery;

import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a {@link Trial} writes around a battery's output, which say how to repeat the run.
 * Those of Commons RNG's stress tool are read too.
 *
 * @param generator the generator's name
 * @param seed its seed, or empty if it has none
 * @param feed how outputs became bytes, as {@link Feed#toString()} gives it
 * @param command the program and its arguments, quoted for a shell
 * @param exit the program's exit code, or null if the run has not ended
 */
public record RunRecord(
    String generator,
    String seed,
    String feed,
    String command,
    @Nullable Integer exit) {
  private static final String OPENING = "# Aleator run record ";
  private static final String VERSION = "1";
  private static final String COMMONS_OPENING = "# RandomSource:";
  private static final String GENERATOR = "# Generator:";
  private static final String SEED = "# Seed:";
  private static final String FEED = "# Feed:";
  private static final String COMMAND = "# Command:";
  private static final String EXIT = "# Exit value:";
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  static boolean opens(String line) {
    return line.startsWith(OPENING) || line.startsWith(COMMONS_OPENING);
  }

  /** Returns how many of the lines belong to the record that the first opens. */
  static int length(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(EXIT)) {
        return i + 1;
      }
    }
    return lines.size();
  }

  /** Reads lines of which the first {@link #opens} a record. */
  static RunRecord parse(List<String> lines) {
    String code = value(lines, EXIT);
    Integer exit = code.matches("-?\\d{1,9}") ? Integer.valueOf(code) : null;
    String opening = lines.get(0);
    if (opening.startsWith(COMMONS_OPENING)) {
      String feed = value(lines, "# 64-bit output:").replaceAll("true|false", "")
          + (value(lines, "# RNG:").contains("Bit-reversed") ? " reversed" : "");
      return new RunRecord(
          value(lines, COMMONS_OPENING),
          value(lines, SEED),
          feed.strip(),
          value(lines, "# Analyzer:"),
          exit);
    }
    if (!opening.equals(OPENING + VERSION)) {
      throw new IllegalArgumentException("the run record is not of version " + VERSION
          + "; read it with the Aleator that made it");
    }
    return new RunRecord(
        value(lines, GENERATOR),
        value(lines, SEED),
        value(lines, FEED),
        value(lines, COMMAND),
        exit);
  }

  private static String value(List<String> lines, String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key))
        .map(line -> line.substring(key.length()).strip())
        .findFirst()
        .orElse("");
  }

  String header() {
    return String.join(
        "\n",
        OPENING + VERSION,
        GENERATOR + " " + generator,
        (SEED + " " + seed).strip(),
        FEED + " " + feed,
        COMMAND + " " + command,
        "# Java: " + Runtime.version() + " on " + System.getProperty("os.arch"),
        "# Started: " + Instant.now(),
        "");
  }

  /** The exit code comes last, so that a record cut anywhere is seen not to have ended. */
  static String footer(int exit, long bytes) {
    return "\n# Ended: " + Instant.now() + "\n# Bytes fed: " + bytes + "\n" + EXIT + " " + exit
        + "\n";
  }

  /** Joins a command into one line that bash splits into the same words. */
  static String quote(List<String> command) {
    return command.stream().map(RunRecord::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    if (word.matches("[\\w./:,+=@%-]+")) {
      return word;
    }
    return CONTROL
        .matcher("'" + word.replace("'", "'\\''") + "'")
        .replaceAll(found -> "'\\$'\\\\x" + Integer.toHexString(found.group().charAt(0)) + "''");
  }
}
