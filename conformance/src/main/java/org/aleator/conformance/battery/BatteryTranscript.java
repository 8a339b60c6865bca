package org.aleator.conformance.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a text into records and runs, and hands each run to its battery's parser. */
final class BatteryTranscript {
  private static final int LONGEST_LINE = 400;
  private static final int MOST_RUNS = 100_000;
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern KNOWN_PROGRAM =
      Pattern.compile("(?i)(dieharder|rng_test|practrand|testu01)[\\w.-]{0,40}(?=[ ']|$)");

  /** A terminal's colours, and byte-order marks, which stand anywhere once files are joined. */
  private static final Pattern MARKS = Pattern.compile("\\e\\[[0-9;]{0,20}m|\uFEFF");

  private BatteryTranscript() {}

  static List<BatteryResult> judge(String text, ReadOptions options) {
    List<String> lines =
        MARKS.matcher(text).replaceAll("").lines().map(String::strip).toList();
    List<BatteryResult> results = new ArrayList<>();
    for (List<String> section : sections(lines)) {
      RunRecord run = RunRecord.opens(section.get(0)) ? RunRecord.parse(section) : null;
      List<String> output = section.stream().map(BatteryTranscript::tidy).toList();
      BatteryEvidence common = start(run, output, options);
      List<List<String>> runs = runs(output);
      if (runs.isEmpty() && (run != null || common.hasProblem())) {
        if (run != null && KNOWN_PROGRAM.matcher(run.command()).find()) {
          common.incomplete("the battery printed no report");
        }
        results.add(common.result());
      }
      for (List<String> one : runs) {
        results.add(parse(one, common.copy()));
      }
      if (results.size() > MOST_RUNS) {
        throw new IllegalArgumentException("over " + MOST_RUNS + " runs in one text are too many");
      }
    }
    if (results.isEmpty()) {
      BatteryEvidence nothing = new BatteryEvidence(null, options);
      if (lines.stream().allMatch(String::isEmpty)) {
        nothing.incomplete("it is empty");
      }
      results.add(nothing.result());
    }
    return results;
  }

  /**
   * A record vouches only for the lines up to its end, whatever was joined to the file after it.
   */
  private static List<List<String>> sections(List<String> lines) {
    List<List<String>> sections = new ArrayList<>();
    for (List<String> part : split(lines, RunRecord::opens)) {
      int end = RunRecord.opens(part.get(0)) ? RunRecord.length(part) : part.size();
      sections.add(part.subList(0, end));
      if (end < part.size()) {
        sections.add(part.subList(end, part.size()));
      }
    }
    return sections;
  }

  /** Collapses padding, and bounds the work that a pattern can do on one line. */
  private static String tidy(String line) {
    String collapsed = SPACES.matcher(line).replaceAll(" ").strip();
    return collapsed.substring(0, Math.min(collapsed.length(), LONGEST_LINE));
  }

  /**
   * Notes what holds for every run of a section. Standard error overtakes buffered output, so the
   * place of a complaint does not say which run it belongs to.
   */
  private static BatteryEvidence start(
      @Nullable RunRecord run, List<String> lines, ReadOptions options) {
    BatteryEvidence evidence = new BatteryEvidence(run, options);
    for (String line : lines) {
      if (line.contains(" was rewound ")) {
        evidence.invalid("dieharder reread its input file, which was too short");
      } else if (line.contains("stdin_input_raw(): Error")
          || line.contains("error reading standard input")) {
        evidence.incomplete("the input ended early");
      }
    }
    if (run != null) {
      Integer exit = run.exit();
      if (exit == null) {
        evidence.incomplete("the run was cut off, or is still going");
      } else if (exit != 0) {
        evidence.incomplete("the program exited with " + exit);
      }
    }
    return evidence;
  }

  private static List<List<String>> runs(List<String> output) {
    List<List<String>> runs = new ArrayList<>();
    String previous = "";
    for (List<String> part : split(output, BatteryTranscript::isBanner)) {
      // TestU01 has a banner at each end of a run, and the first can be switched off.
      if (TestU01Output.isStartOf(previous, part.get(0))) {
        runs.set(runs.size() - 1, part);
      } else if (isBanner(part.get(0))) {
        runs.add(part);
      }
      previous = part.get(0);
    }
    return runs;
  }

  private static boolean isBanner(String line) {
    return DieharderOutput.opens(line) || PractRandOutput.opens(line) || TestU01Output.opens(line);
  }

  private static BatteryResult parse(List<String> lines, BatteryEvidence evidence) {
    if (DieharderOutput.opens(lines.get(0))) {
      DieharderOutput.parse(lines, evidence);
    } else if (PractRandOutput.opens(lines.get(0))) {
      PractRandOutput.parse(lines, evidence);
    } else {
      TestU01Output.parse(lines, evidence);
    }
    return evidence.result();
  }

  /** Cuts before each line that opens something. No part is empty. */
  static List<List<String>> split(List<String> lines, Predicate<String> opens) {
    List<List<String>> parts = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= lines.size(); to++) {
      if (to == lines.size() || opens.test(lines.get(to))) {
        parts.add(lines.subList(from, to));
        from = to;
      }
    }
    return parts;
  }
}
