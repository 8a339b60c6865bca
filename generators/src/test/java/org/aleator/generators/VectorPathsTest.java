package org.aleator.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorPathsTest {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";
  private static final String ALWAYS = VECTORS + " -Daleator.vectors=always";

  /** 512-bit and narrower vectors make doubles by different means. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-XX:UseAVX=2"})
  void vectorLoopsGiveTheBitsOfSingleCalls(String flags) {
    Outcome outcome = probe(ALWAYS + " -XX:TieredStopAtLevel=1 -Xlog:class+load " + flags, 4);
    assertThat(outcome.out()).contains("bulk.XoshiroVectors", "bulk.VectorConversions");
  }

  @Test
  void shortProgramNeverTouchesVectorCodeAndABadSettingIsNamed() {
    Outcome outcome = probe(VECTORS + " -Daleator.vectors=yes -Xlog:class+load", 4);
    assertThat(outcome.out()).doesNotContain("jdk.incubator.vector.LongVector");
    assertThat(outcome.err()).contains("aleator.vectors must be auto, always or never");
  }

  @Test
  void loopsForTheQuickCompilerGiveThemTooAndNoTrialIsHeld() {
    Outcome outcome = probe(VECTORS + " -XX:TieredStopAtLevel=1 -Xlog:class+load", 1500);
    assertThat(outcome.out()).contains("bulk.XoshiroLoops").doesNotContain("bulk.VectorLoopTrial");
  }

  @Test
  void loopsThatGoByRowsGiveThemTooAndNeverMeansNoThread() {
    Outcome outcome = probe(VECTORS + " -Daleator.vectors=never -Xlog:class+load", 7000);
    assertThat(outcome.out())
        .doesNotContain("bulk.VectorLoopTrial", "jdk.incubator.vector.LongVector");
  }

  /** Long enough for every loop to be compiled to the processor's own vector instructions. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"-XX:UseAVX=0", "-XX:UseAVX=2", "-XX:UseAVX=3"})
  void compiledLoopsGiveTheSameBitsOnEveryInstructionSet(String flags) {
    String plain = probe("-Xbatch " + flags, 6000).out();
    assertThat(probe("-Xbatch " + ALWAYS + " " + flags, 6000).out()).isEqualTo(plain);
    assertThat(probe("-Xbatch -Daleator.vectors=never " + flags, 6000).out()).isEqualTo(plain);
    Outcome trials = probe(VECTORS + " " + flags, 6000);
    assertThat(trials.out()).isEqualTo(plain);
    assertThat(trials.err()).doesNotContain("cannot use");
  }

  private static Outcome probe(String flags, int ranges) {
    List<String> command = new ArrayList<>(List.of("-XX:+IgnoreUnrecognizedVMOptions"));
    command.addAll(List.of(flags.strip().split(" ")));
    command.addAll(List.of("-cp", Outcome.classPath(), FillProbe.class.getName(), "" + ranges));
    Outcome outcome = Outcome.ofJava(command.toArray(String[]::new));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome;
  }
}
