package org.aleator.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.OptionalLong;
import org.aleator.conformance.json.JsonObject;

/**
 * The verdict of an {@link InputJudge} and the evidence for it, as text, JSON or a page. It is for
 * one thread at a time.
 *
 * @since 0.2.0
 */
public final class JudgingReport implements Closeable {
  private static final int FORMAT_VERSION = 1;

  private final SuiteFindings findings;
  private final InputAccount account;
  private final Closeable stored;

  JudgingReport(SuiteFindings findings, InputAccount account, Closeable stored) {
    this.findings = findings;
    this.account = account;
    this.stored = stored;
  }

  /** Returns the verdict. */
  public boolean passed() {
    return findings.passed();
  }

  /** Returns a sentence that says what was judged, how it was read and how much was left over. */
  public String coverage() {
    return account.sentence();
  }

  /** Returns how much of the data was not judged, if its length is known. */
  public OptionalLong bitsLeftOver() {
    return account.bitsLeftOver();
  }

  /** Writes JSON in UTF-8, and leaves the stream open. */
  public void writeJson(OutputStream out) throws IOException {
    new JsonObject()
        .put("formatVersion", FORMAT_VERSION)
        .put("verdict", passed() ? "pass" : "fail")
        .put("created", account.provenance().created().toString())
        .put("aleatorVersion", account.provenance().version())
        .put("input", account.json())
        .putAll(findings.json())
        .writeTo(new OutputStreamWriter(out, UTF_8));
  }

  /** Writes a page that needs no other file and runs no script, and leaves the stream open. */
  public void writeHtml(OutputStream out) throws IOException {
    HtmlPage page = new HtmlPage(findings.title(), passed(), findings.summary(), account.lines());
    findings.html().accept(page);
    page.bitmap(findings.firstBytes());
    out.write(page.finish().getBytes(UTF_8));
  }

  /** Deletes the temporary file of SP 800-22's p-values, which {@link #writeJson} needs. */
  @Override
  public void close() throws IOException {
    stored.close();
  }

  /** Returns the whole report as plain text. */
  @Override
  public String toString() {
    return findings.text() + "\n" + String.join("\n", account.lines());
  }
}
