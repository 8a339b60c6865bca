package org.aleator.conformance.battery;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what a parser learns of one run, and draws the verdict. */
final class BatteryEvidence {
  final ReadOptions options;
  final List<Finding> findings = new ArrayList<>();
  String battery = "";
  String source = "";
  String extent = "";
  int statistics;

  private final @Nullable RunRecord run;
  private String whyIncomplete = "";
  private String whyVoid = "";

  BatteryEvidence(@Nullable RunRecord run, ReadOptions options) {
    this.run = run;
    this.options = options;
  }

  /** Whether the program was fed through a pipe, with its end and standard error on record. */
  boolean recorded() {
    return run != null;
  }

  /** Of several reasons the first is kept. */
  void incomplete(String reason) {
    whyIncomplete = whyIncomplete.isEmpty() ? reason : whyIncomplete;
  }

  void invalid(String reason) {
    whyVoid = whyVoid.isEmpty() ? reason : whyVoid;
  }

  boolean hasProblem() {
    return !whyIncomplete.isEmpty() || !whyVoid.isEmpty();
  }

  /** Returns fresh evidence with the same record and problems. */
  BatteryEvidence copy() {
    BatteryEvidence copy = new BatteryEvidence(run, options);
    copy.whyIncomplete = whyIncomplete;
    copy.whyVoid = whyVoid;
    return copy;
  }

  BatteryResult result() {
    if (!whyVoid.isEmpty()) {
      return result(Verdict.VOID, whyVoid);
    } else if (findings.stream().anyMatch(Finding::failed)) {
      return result(Verdict.FAILED, whyIncomplete);
    } else if (!whyIncomplete.isEmpty()) {
      return result(Verdict.INCOMPLETE, whyIncomplete);
    } else if (battery.isEmpty()) {
      return result(Verdict.UNKNOWN, "not the output of dieharder, TestU01 or PractRand");
    } else if (statistics == 0) {
      return result(Verdict.INCOMPLETE, "it holds no test result");
    }
    return result(findings.isEmpty() ? Verdict.PASSED : Verdict.SUSPECT, "");
  }

  private BatteryResult result(Verdict verdict, String problem) {
    String generator = run == null ? source : run.generator();
    return new BatteryResult(
        generator, battery, extent, statistics, findings, verdict, problem, run);
  }
}
