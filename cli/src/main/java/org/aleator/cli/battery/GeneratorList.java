package org.aleator.cli.battery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.cli.terminal.TextCharset;

/** The list of what to test: a line holds an ID for file names, a generator and a trial count. */
final class GeneratorList {
  static final int MOST_TRIALS = 100_000;

  private static final int MOST_BYTES = 16 << 20;

  record Entry(String id, TestedAlgorithm subject, int trials) {
    Entry {
      if (!id.matches("[^#/\\\\\\p{Cc}\\h][^/\\\\\\p{Cc}\\h]{0,99}")) {
        throw new IllegalArgumentException("the ID '" + id + "' cannot be part of a file name; "
            + "use up to 100 characters, without slashes, spaces or a leading #");
      }
    }
  }

  private GeneratorList() {}

  /** Numbers everything from 1, so that a subset keeps the IDs that it has in the whole. */
  static List<Entry> all(String idPrefix, int trials) {
    List<TestedAlgorithm> all = TestedAlgorithm.all();
    return IntStream.range(0, all.size())
        .mapToObj(i -> new Entry(idPrefix + (i + 1), all.get(i), trials))
        .toList();
  }

  /** Reads a list however it was saved, and puts its name before any complaint. */
  static List<Entry> read(Terminal terminal, Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = terminal.open(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) {
      throw Failure.badInput(
          file + " is over 16 MB, which is too large for a list; check the name");
    }
    try {
      return parse(new String(bytes, TextCharset.of(bytes)).replace("\uFEFF", ""));
    } catch (IllegalArgumentException e) {
      throw Failure.badInput(file + ": " + e.getMessage());
    }
  }

  /** Leaves out comments and generators with no trials. Throws IllegalArgumentException. */
  static List<Entry> parse(String text) {
    List<Entry> entries = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("\\h+", " ").strip();
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          add(line.split(" ", 4), entries);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return entries;
  }

  private static void add(String[] fields, List<Entry> entries) {
    if (fields.length < 3 || !fields[2].matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          "expected an ID, a generator and a number of trials, as in '1 Pcg64 3'");
    }
    int trials = Integer.parseInt(fields[2]);
    if (trials == 0) {
      return;
    }
    if (fields.length > 3 && !fields[3].startsWith("#")) {
      throw new IllegalArgumentException(
          "no generator takes arguments; remove what follows the number of trials");
    }
    entries.add(new Entry(fields[0], TestedAlgorithm.named(fields[1]), trials));
  }

  /** Refuses a list that is empty or endless, or in which two runs would share a file. */
  static void check(List<Entry> entries) {
    long total = entries.stream().mapToLong(Entry::trials).sum();
    if (total < 1 || total > MOST_TRIALS) {
      throw new IllegalArgumentException(
          "the total number of trials must lie in [1, " + MOST_TRIALS + "], but was " + total);
    }
    Set<String> ids = new HashSet<>();
    for (Entry entry : entries) {
      // File names ignore case on Windows and macOS.
      if (!ids.add(entry.id().toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(entry.id() + " is listed twice; each ID must differ");
      }
    }
  }
}
