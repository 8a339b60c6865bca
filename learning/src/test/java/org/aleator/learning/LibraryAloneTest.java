package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;

/** The command's dependencies are optional, so the library must do without them. */
class LibraryAloneTest {
  @Test
  void libraryUsesOnlyProcessesAndDjl() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    String classes = Project.locationOf(Model.class).toString();
    ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes);
    List<String> used = report
        .toString()
        .lines()
        .map(line -> line.strip().split("\\s+", -1))
        .filter(words -> words[0].equals(Model.class.getPackageName()))
        .map(words -> words[2])
        .toList();
    assertThat(used)
        .contains("ai.djl.ndarray")
        .allMatch(name ->
            name.matches("(java|ai.djl|org.jspecify|org.aleator.(processes|generators))\\b.*"));
  }
}
