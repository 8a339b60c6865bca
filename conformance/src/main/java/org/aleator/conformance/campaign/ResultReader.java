package org.aleator.conformance.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.ReadOptions;
import org.aleator.conformance.battery.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the files of a {@link Campaign}, or of the batteries themselves, into one report. It is
 * immutable.
 *
 * <pre>{@code
 * ResultReader.of(ReadOptions.DEFAULT).read(List.of(Path.of("runs")), System.err::println);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ResultReader {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private final ReadOptions options;
  private final boolean ignoreIncomplete;
  private final @Nullable InputStream standardInput;

  private ResultReader(
      ReadOptions options, boolean ignoreIncomplete, @Nullable InputStream standardInput) {
    this.options = options;
    this.ignoreIncomplete = ignoreIncomplete;
    this.standardInput = standardInput;
  }

  /** Returns a reader that judges each file with these options. */
  public static ResultReader of(ReadOptions options) {
    return new ResultReader(options, false, null);
  }

  /** Returns a copy that leaves out incomplete runs. */
  public ResultReader withoutIncomplete() {
    return new ResultReader(options, true, standardInput);
  }

  /** Returns a copy that reads this stream for the name {@code -}, and leaves it open. */
  public ResultReader withStandardInput(InputStream in) {
    return new ResultReader(options, ignoreIncomplete, in);
  }

  /**
   * Returns the files that {@link #read} would read, with run 2 before run 10. A folder stands for
   * the files in it, except hidden ones and those that end in {@code .stop}.
   */
  public static List<Path> files(List<Path> filesAndFolders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : filesAndFolders) {
      if (Files.isDirectory(path)) {
        try (Stream<Path> children = Files.list(path)) {
          children
              .filter(Files::isRegularFile)
              .filter(child -> !child.getFileName().toString().matches("\\..*|.*\\.stop"))
              .forEach(files::add);
        }
      } else {
        files.add(path);
      }
    }
    return files.stream()
        .distinct()
        .sorted(Comparator.comparing(ResultReader::sortKey))
        .toList();
  }

  /**
   * Judges files of up to 16 MB each. A partial file that was run again is left out, unless it
   * holds a failure.
   *
   * @param leftOut told in a sentence of each run that is left out
   * @throws IllegalArgumentException if no run remains
   */
  public BatteryReport read(List<Path> filesAndFolders, Consumer<String> leftOut)
      throws IOException {
    List<Path> files = files(filesAndFolders);
    Set<Path> all = Set.copyOf(files);
    List<SavedResult> runs = new ArrayList<>();
    for (Path file : files) {
      Path finished = TrialFile.finishedName(file);
      boolean repeated = !finished.equals(file) && all.contains(finished);
      for (BatteryResult result : judge(file)) {
        if (repeated && result.verdict() != Verdict.FAILED) {
          leftOut.accept("leaving out " + file + ", which was run again");
        } else if (ignoreIncomplete && result.verdict() == Verdict.INCOMPLETE) {
          leftOut.accept("leaving out " + file + ", which is incomplete");
        } else {
          runs.add(new SavedResult(file, result));
        }
      }
    }
    return new BatteryReport(runs);
  }

  private List<BatteryResult> judge(Path file) throws IOException {
    return standardInput != null && file.toString().equals("-")
        ? ResultText.judge(file, standardInput, options)
        : ResultText.judge(file, options);
  }

  private static String sortKey(Path file) {
    return DIGITS
        .matcher(file.toString())
        .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + "$0");
  }
}
