package org.aleator.conformance.campaign;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.ReadOptions;
import org.aleator.conformance.battery.RunRecord;
import org.aleator.conformance.campaign.CampaignException.Kind;

/**
 * A trial's file. A run writes to a partial file of its own, and takes the file's name only once it
 * has finished, so whatever ends it early, nothing is overwritten or mistaken for a result.
 */
final class TrialFile {
  private static final String PARTIAL = ".partial-";
  private static final Pattern PARTIAL_ENDING = Pattern.compile(Pattern.quote(PARTIAL) + "\\d+$");

  private final PlannedTrial planned;
  private final Path file;
  private final OutputMode mode;
  private final boolean existed;

  TrialFile(PlannedTrial planned, OutputMode mode) {
    this.planned = planned;
    this.file = planned.file();
    this.mode = mode;
    existed = Files.exists(file);
  }

  /** Returns the name that a partial file would have taken, or else the file itself. */
  static Path finishedName(Path file) {
    return Path.of(PARTIAL_ENDING.matcher(file.toString()).replaceFirst(""));
  }

  PlannedTrial planned() {
    return planned;
  }

  /** Returns the finished results that make this run needless, if any. Changes nothing. */
  List<BatteryResult> earlier() throws IOException {
    if (!existed || mode == OutputMode.APPEND || mode == OutputMode.OVERWRITE) {
      return List.of();
    }
    if (mode == OutputMode.ERROR) {
      throw new CampaignException(Kind.FILE_EXISTS, file + " exists");
    }
    List<BatteryResult> results = ResultText.judge(file, ReadOptions.DEFAULT);
    // A cut may have taken part of the header, so only a record that has its end is compared.
    boolean foreign = results.stream()
        .map(BatteryResult::run)
        .anyMatch(run -> run == null || (run.exit() != null && !isSameRun(run)));
    if (foreign && Files.size(file) > 0) {
      throw new CampaignException(
          Kind.OTHER_RUN,
          file + " is not a run of " + planned.trial().generator()
              + " with this command, seed and feed");
    }
    return results.stream().allMatch(BatteryResult::finished) ? results : List.of();
  }

  private boolean isSameRun(RunRecord run) {
    RunRecord wanted = planned.trial().record();
    return run.generator().equals(wanted.generator())
        && run.feed().equals(wanted.feed())
        && run.command().equals(wanted.command())
        && (!planned.seedMatters() || run.seed().equals(wanted.seed()));
  }

  /** Clears the way for a run, and returns the unused name that it writes to. */
  Path begin() throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (file.getParent() != null && !Files.isDirectory(folder)) {
      Files.createDirectories(file.getParent());
    }
    ResultText.refuseFolder(file);
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new IOException("no permission to write " + file + "; choose another place");
    }
    if (existed && mode == OutputMode.SKIP) {
      Files.move(file, unusedPartial(file));
    }
    return unusedPartial(file);
  }

  /** Gives a finished run its name, and returns that. */
  Path keep(Path partial) throws IOException {
    if (!Files.exists(file)) {
      Files.move(partial, file);
    } else if (mode == OutputMode.OVERWRITE) {
      Files.move(partial, file, ATOMIC_MOVE);
    } else if (mode == OutputMode.APPEND) {
      append(partial);
      Files.delete(partial);
    } else {
      throw new CampaignException(
          Kind.WRITTEN_MEANWHILE,
          "something else has written " + file + ", so this run stays in " + partial);
    }
    return file;
  }

  /** Works on a hidden copy, so that a failure leaves the earlier runs whole. */
  private void append(Path partial) throws IOException {
    Path target = file.toRealPath();
    Path joined = unusedPartial(target.resolveSibling("." + target.getFileName()));
    try {
      Files.copy(target, joined, COPY_ATTRIBUTES);
      try (OutputStream out = Files.newOutputStream(joined, APPEND, SYNC)) {
        out.write('\n');
        Files.copy(partial, out);
      }
      Files.move(joined, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(joined);
    }
  }

  private static Path unusedPartial(Path file) {
    for (int attempt = 1; ; attempt++) {
      Path partial = Path.of(file + PARTIAL + attempt);
      if (!Files.exists(partial, NOFOLLOW_LINKS)) {
        return partial;
      }
    }
  }
}
