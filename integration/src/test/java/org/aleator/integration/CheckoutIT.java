package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./aleator} in a checkout whose Maven is a script that notes each build. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
  private static final String MAVEN = """
      #!/bin/sh
      echo built >> builds
      [ ! -f broken ] || exit 1
      [ ! -f slow ] || sleep 1
      mkdir -p cli/target/aleator/bin
      printf '#!/bin/sh\\necho ran "$@"\\n' > cli/target/aleator/bin/aleator
      chmod +x cli/target/aleator/bin/aleator
      """;

  @TempDir
  Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    Files.createDirectory(checkout.resolve(".mvn"));
    for (String script : List.of("aleator", ".mvn/build-if-stale.sh")) {
      Files.copy(
          Project.root().resolve(script),
          checkout.resolve(script),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(checkout.resolve("mvn"), MAVEN);
    assertThat(shell("chmod +x mvn; touch -t 200001010000 pom.xml").exit()).isZero();
  }

  @Test
  void bothEndsOfAPipelineShareOneBuild() {
    Outcome outcome = shell("touch slow; ./aleator one >&2 | ./aleator two");
    assertThat(outcome.err()).contains("ran one");
    assertThat(outcome.out()).isEqualTo("ran two\n");
    assertThat(checkout.resolve("builds")).hasContent("built");
  }

  @Test
  void onlyAChangedSourceBringsAnotherBuild() {
    Outcome outcome = shell("./aleator; ./aleator; touch -t 209901010000 pom.xml; ./aleator");
    assertThat(outcome.out()).isEqualTo("ran\nran\nran\n");
    assertThat(checkout.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void failedBuildRunsNothingAndIsTriedAgain() {
    Outcome failed = shell("touch broken; ./aleator");
    assertThat(failed.exit()).isEqualTo(3);
    assertThat(failed.out()).isEmpty();
    assertThat(shell("rm broken; ./aleator").out()).isEqualTo("ran\n");
  }

  @Test
  void lockOfAKilledBuildIsTakenOver() {
    Outcome outcome = shell("mkdir target; sh -c 'ln -s $$ target/building'; ./aleator");
    assertThat(outcome.out()).isEqualTo("ran\n");
  }

  private Outcome shell(String script) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", "PATH=$PWD:$PATH; " + script);
    return Outcome.of(shell.directory(checkout.toFile()));
  }
}
