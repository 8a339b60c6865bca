package org.aleator.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** A command's surroundings. Data goes to standard output, and messages go to standard error. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintWriter err;
  private final Map<String, String> environment;
  private final boolean ownStreams;

  /** Makes surroundings in which no stream is a terminal. */
  public Terminal(
      InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
    this(in, out, err, environment, false);
  }

  private Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean ownStreams) {
    this.in = in;
    this.out = new BufferedOutputStream(new StandardOutput(out), 1 << 15);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.environment = environment;
    this.ownStreams = ownStreams;
  }

  /** Returns the surroundings of this process. */
  public static Terminal system() {
    // System.out would swallow write errors.
    return new Terminal(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, System.getenv(), true);
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Opens a file that the user named, where {@code -} is standard input. */
  public InputStream open(Path file) throws IOException {
    if (file.toString().equals("-")) {
      return in;
    }
    if (Files.isDirectory(file)) {
      throw Failure.badInput(file + " is a folder; name a file");
    }
    return Files.newInputStream(file);
  }

  /** Returns standard output, buffered. It is flushed when the command ends. */
  public OutputStream out() {
    return out;
  }

  /** Writes one line of data. */
  public void println(String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }

  /** Writes one line of data, formatted alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void printLine(String format, Object... values) throws IOException {
    println(String.format(Locale.ROOT, format, values));
  }

  /**
   * Writes a report and flushes it. A reader that leaves early ends the report but not the command,
   * so that its verdict still becomes the exit code. The content leaves the stream open.
   */
  public void printReport(AtomicFile.Content report) throws IOException {
    try {
      report.writeTo(out);
      out.flush();
    } catch (StandardOutput.ReaderLeft e) {
      // The rest is not wanted.
    }
  }

  /** Sends buffered data on its way. */
  public void flush() throws IOException {
    out.flush();
  }

  /** Returns standard output for help texts. */
  public PrintWriter helpWriter() {
    return new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
  }

  /** Returns standard error. */
  public PrintWriter err() {
    return err;
  }

  /** Tells the user something, on one line and without any control character in it. */
  public void say(String message) {
    err.println("aleator: " + printable(message));
  }

  /** Makes text from a file or a device safe to show on a terminal. */
  public static String printable(String text) {
    // Without the look behind, a long run of spaces would take quadratic time.
    return text.replaceAll("(?<!\\s)\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
  }

  /** Returns the environment variables. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Returns whether a person is typing standard input. */
  public boolean inIsTerminal() {
    return isTerminal(0);
  }

  /** Returns whether a person is watching standard output. */
  public boolean outIsTerminal() {
    return isTerminal(1);
  }

  /** Returns whether standard output is known to be a file on a disk. */
  public boolean outIsFile() {
    return ownStreams && Files.isRegularFile(Path.of("/dev/stdout"));
  }

  /** Returns whether a person is watching standard error. */
  public boolean errIsTerminal() {
    return isTerminal(2);
  }

  // Java only knows whether input and output are both terminals, so the launcher lists them.
  @SuppressWarnings("SystemConsoleNull")
  private boolean isTerminal(int descriptor) {
    if (!ownStreams) {
      return false;
    }
    String listed = System.getProperty("aleator.cli.terminals");
    return listed != null
        ? listed.contains(Integer.toString(descriptor))
        : System.console() != null;
  }
}
