package org.aleator.conformance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.SplittableRandom;
import org.aleator.conformance.battery.Feed;
import org.aleator.conformance.battery.ReadOptions;
import org.aleator.conformance.battery.Trial;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in batteries are shell commands")
class CampaignTest {
  private static final CampaignHost HOST = trial -> new SplittableRandom(trial.seed());
  private static final Path SAMPLES =
      Project.root().resolve("conformance/src/test/resources/org/aleator/conformance/battery");

  @TempDir
  Path folder;

  private PlannedTrial planned(String file, String... command) {
    Feed feed = new Feed(Feed.Words.LO_HI, ByteOrder.LITTLE_ENDIAN, false);
    return new PlannedTrial(
        new Trial("Mine", 1L, feed, List.of(command)), folder.resolve(file), true);
  }

  private PlannedTrial printing(String file, String sample) {
    return planned(file, "cat", SAMPLES.resolve(sample + ".txt").toString());
  }

  private static CampaignProgress run(OutputMode mode, PlannedTrial... trials) throws Exception {
    return Campaign.plan(List.of(trials), mode).run(2, HOST, () -> false);
  }

  @Test
  void secondPlanResumesAndTheFolderIsTabulated() throws Exception {
    List<PlannedTrial> trials =
        List.of(printing("runs/a_10", "dieharder-fail"), printing("runs/a_2", "dieharder-pass"));
    Campaign first = Campaign.plan(trials, OutputMode.SKIP);
    assertThat(first.run(1, HOST, () -> first.progress().ended() == 1).ended()).isEqualTo(1);
    assertThatIllegalStateException().isThrownBy(() -> first.run(1, HOST, () -> false));

    Campaign second = Campaign.plan(trials, OutputMode.SKIP);
    assertThat(second.pending()).containsExactly(trials.get(1));
    CampaignProgress end = second.run(1, HOST, () -> false);
    assertThat(end).isEqualTo(new CampaignProgress(2, 2, 1, 0, end.bytesFed()));

    BatteryReport report =
        ResultReader.of(ReadOptions.DEFAULT).read(List.of(folder.resolve("runs")), note -> {});
    assertThat(report.worst().file()).hasFileName("a_10");
    assertThat(report.byGenerator().csv()).containsPattern("Mine,\"passed .*; FAILED 1 of");
  }

  @Test
  void appendingKeepsTheFilesModeAndLinkAndLeavesNoLitter() throws Exception {
    Path real = Files.writeString(folder.resolve("real"), "earlier");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    run(OutputMode.APPEND, printing("link", "dieharder-pass"));
    assertThat(link).isSymbolicLink();
    assertThat(real).content().startsWith("earlier\n# Aleator run record");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real", "link");
  }

  @Test
  void fileThatAppearsDuringARunIsKept() {
    PlannedTrial clashing = planned("a", "sh", "-c", "echo other > \"$0\"", folder + "/a");
    assertThatThrownBy(() -> run(OutputMode.SKIP, clashing))
        .isInstanceOf(CampaignException.class)
        .hasMessageEndingWith("a.partial-1; give each campaign its own files");
    assertThat(folder.resolve("a")).hasContent("other");
  }

  @Test
  void clashesAreFoundInPlanning() throws IOException {
    List<PlannedTrial> twins = List.of(planned("b", "true"), planned("./b", "true"));
    assertThatIllegalArgumentException().isThrownBy(() -> Campaign.plan(twins, OutputMode.APPEND));
    Files.writeString(folder.resolve("a"), "my notes");
    assertThatThrownBy(() -> Campaign.plan(List.of(planned("a", "true")), OutputMode.SKIP))
        .hasMessageContaining("is not a run of Mine");
  }
}
