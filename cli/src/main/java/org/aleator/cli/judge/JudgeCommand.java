package org.aleator.cli.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the test commands share: opening the data, accounting for it and writing the reports. */
abstract class JudgeCommand implements Callable<Integer> {
  private static final int FORMAT_VERSION = 1;

  final Terminal terminal;

  @Mixin
  final Source source = new Source();

  @Mixin
  final ReportFormat format = new ReportFormat();

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a self-contained page.")
  private @Nullable Path html;

  private final String title;

  JudgeCommand(Terminal terminal, String title) {
    this.terminal = terminal;
    this.title = title;
  }

  /** Checks the command's options, and returns how much to take from a source that never ends. */
  abstract long prepare();

  abstract Findings judge(Input input) throws IOException;

  @Override
  public Integer call() throws IOException {
    if (html != null) {
      AtomicFile.checkWritable(html);
      if (reads(html)) {
        throw Failure.badInput("--html would overwrite the data; name another file");
      }
    }
    try (Input input = source.open(terminal, prepare())) {
      if (source.mayNeverEnd()) {
        terminal.say("reading " + source.name() + " until it ends; --bytes N stops sooner");
      }
      Findings findings = judge(input);
      report(findings, input);
      return findings.passed() ? 0 : Failure.TEST_FAILED;
    } catch (CharConversionException e) {
      throw Failure.badInput(e.getMessage() + " with --encoding raw, bits, hex or base64");
    }
  }

  /** Returns whether the command takes data from this file. */
  boolean reads(Path file) throws IOException {
    return source.isIn(file);
  }

  private void report(Findings findings, Input input) throws IOException {
    OptionalLong total = input.totalBits();
    Long unused = total.isPresent() ? total.getAsLong() - findings.usedBits() : null;
    String account = account(findings.usedBits(), unused, input);
    if (html != null) {
      Page page = new Page(title, findings.passed(), findings.summary(), account);
      findings.html().accept(page);
      page.bitmap(findings.firstBytes());
      AtomicFile.write(html, out -> out.write(page.finish().getBytes(UTF_8)));
    }
    if (!format.isJson()) {
      terminal.printReport(out -> terminal.println(findings.text() + "\n" + account));
      return;
    }
    if (unused != null && unused > 0) {
      terminal.say(account);
    }
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("source", source.name());
    data.put("encoding", input.encoding().name().toLowerCase(Locale.ROOT));
    data.put("bitsUsed", findings.usedBits());
    data.put("bitsLeftOver", unused);
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("formatVersion", FORMAT_VERSION);
    report.put("verdict", findings.passed() ? "pass" : "fail");
    report.put("input", data);
    report.putAll(findings.json());
    ReportFormat.printJson(terminal, report);
  }

  private String account(long used, @Nullable Long unused, Input input) {
    String rest;
    if (unused == null) {
      rest = source.isGenerated() ? "" : "; anything after that was not judged";
    } else {
      rest = unused == 0 ? "; nothing was left over" : "; " + amount(unused) + " left over";
    }
    return "Judged " + amount(used) + " of " + source.name() + ", read as " + input + rest + ".";
  }

  private static String amount(long bits) {
    long count = bits % 8 == 0 ? bits / 8 : bits;
    return String.format(
        Locale.ROOT, "%,d %s%s", count, bits % 8 == 0 ? "byte" : "bit", count == 1 ? "" : "s");
  }
}
