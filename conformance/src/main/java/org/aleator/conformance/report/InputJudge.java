package org.aleator.conformance.report;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.aleator.conformance.crush.Crush;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.quick.QuickTests;
import org.aleator.conformance.sts.StreamResult;
import org.aleator.conformance.sts.Sts;
import org.aleator.conformance.sts.StsReport;

/**
 * Judges an input by one suite of tests, and gives the report that {@code aleator test} would.
 * Judging ends the reading of the input, but does not close it.
 *
 * <pre>{@code
 * try (Input input = Input.of(file);
 *     JudgingReport report = InputJudge.ofCapture(input, "data.bin").sts(Sts.standard())) {
 *   report.writeHtml(out);
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class InputJudge {
  private final Input input;
  private final String name;
  private final boolean generated;

  private InputJudge(Input input, String name, boolean generated) {
    this.input = Objects.requireNonNull(input, "input");
    this.name = Objects.requireNonNull(name, "name");
    this.generated = generated;
  }

  /** Judges a file or a stream, which the report calls by this name. */
  public static InputJudge ofCapture(Input input, String name) {
    return new InputJudge(input, name, false);
  }

  /** Judges the output of an algorithm, which has no end to account for and is not raw noise. */
  public static InputJudge ofAlgorithm(Input input, String name) {
    return new InputJudge(input, name, true);
  }

  /** Runs the quick tests. */
  public JudgingReport quick() throws IOException {
    return report(QuickViews.findings(QuickTests.judge(input), input.firstBytes()), () -> {});
  }

  /** Runs SP 800-22, keeping every stream's p-values for the JSON. */
  public JudgingReport sts(Sts suite) throws IOException {
    return sts(suite, /* keepPValues= */ true, stream -> {});
  }

  /**
   * Runs SP 800-22, and shows each stream to a listener.
   *
   * @param keepPValues whether to keep every stream's p-values in a temporary file until the report
   *     is closed; if not, {@code streams} in the JSON is empty
   */
  public JudgingReport sts(Sts suite, boolean keepPValues, Consumer<StreamResult> listener)
      throws IOException {
    StreamLog log = new StreamLog();
    try {
      StsReport result = suite.judge(input, keepPValues ? listener.andThen(log::add) : listener);
      return report(StsViews.findings(suite, result, log, input.firstBytes(), name), log);
    } catch (IOException | RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /** Runs SmallCrush and the linearity tests. */
  public JudgingReport crush() throws IOException {
    return crush(share -> {});
  }

  /** Runs SmallCrush and the linearity tests, and reports the share that is done, from 0 to 1. */
  public JudgingReport crush(DoubleConsumer progress) throws IOException {
    return report(CrushViews.findings(Crush.judge(input, progress), input.firstBytes()), () -> {});
  }

  /** Assesses by SP 800-90B the samples that were read from this input. */
  public JudgingReport entropy(NoiseSamples samples) throws IOException {
    return report(EntropyViews.findings(samples, generated), () -> {});
  }

  private JudgingReport report(SuiteFindings findings, Closeable stored) throws IOException {
    return new JudgingReport(
        findings, InputAccount.of(input, name, generated, findings.usedBits()), stored);
  }
}
