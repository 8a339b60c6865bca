package org.aleator.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import picocli.CommandLine.Option;

/** The {@code --format text|json} option of commands that print a report. */
public final class ReportFormat {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  /** Returns whether the user asked for JSON. */
  public boolean isJson() {
    return format == Format.JSON;
  }

  /**
   * Prints records, maps and lists as JSON, as it goes, by {@link Terminal#printReport}. NaN and
   * infinity are refused: pass null for them.
   */
  public static void printJson(Terminal terminal, Object report) throws IOException {
    terminal.printReport(json(report));
  }

  /** Returns what {@link #printJson} prints, for a file. */
  public static AtomicFile.Content json(Object report) {
    Gson gson = new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .serializeNulls()
        .disableHtmlEscaping()
        .setPrettyPrinting()
        .create();
    return out -> {
      Writer text = new OutputStreamWriter(out, UTF_8);
      // Gson.toJson would wrap a write error in an exception of its own.
      gson.getAdapter(Object.class).write(gson.newJsonWriter(text), report);
      text.append('\n').flush();
    };
  }
}
