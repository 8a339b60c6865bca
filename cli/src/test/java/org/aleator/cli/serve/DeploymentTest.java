package org.aleator.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.cli.Main;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;

/** What the unit and the image rely on. {@code cli/deploy/check-image} tests the image itself. */
class DeploymentTest {
  @Test
  void systemdAcceptsTheUnit() {
    Path analyze = Path.of("/usr/bin/systemd-analyze");
    assumeTrue(Files.isExecutable(analyze), "systemd is not installed");
    Path unit = Project.root().resolve("cli/deploy/aleator.service");
    Outcome outcome = Outcome.of(new ProcessBuilder(analyze.toString(), "verify", unit.toString()));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    // A misspelt key is only a warning, which names the unit.
    assertThat(outcome.err()).doesNotContain("aleator.service");
  }

  @Test
  void addressComesFromTheEnvironment() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder serve =
        new ProcessBuilder(java, "-cp", Outcome.classPath(), Main.class.getName(), "serve");
    serve.environment().put("ALEATOR_BIND", "[::x]");
    Outcome outcome = Outcome.of(serve);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("ALEATOR_BIND must be an address", "'[::x]'");
  }
}
