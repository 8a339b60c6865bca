package org.aleator.provider.adverse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.provider.adverse.crac.Core;
import org.aleator.testing.Outcome;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each test runs a program that makes Aleator the default of a new JVM, and then treats it badly.
 */
class AdverseJvmTest {
  /** A forked child has one thread, so it must need neither a compiler nor a collector. */
  private static final List<String> FORKABLE =
      List.of("-Xint", "-XX:+UseSerialGC", "-Xmn256m", "-XX:-UsePerfData");

  private static List<String> run(Class<?> program, List<String> options, String... arguments) {
    List<String> command = new ArrayList<>(options);
    command.addAll(List.of(
        "--enable-native-access=ALL-UNNAMED", "-cp", Outcome.classPath(), program.getName()));
    command.addAll(List.of(arguments));
    Outcome outcome = Outcome.ofJava(command.toArray(String[]::new));
    assertThat(outcome.exit()).as("%s", outcome).isZero();
    return outcome.out().lines().toList();
  }

  private static List<String> with(List<String> options, String... more) {
    return Stream.concat(options.stream(), Stream.of(more)).toList();
  }

  /** With the check off they must agree, which shows that the fork is a true copy. */
  @ParameterizedTest
  @CsvSource({"true, pause, 4", "false, pause, 2", "false, checkpoint, 4", "false, restore, 4"})
  @EnabledOnOs(OS.LINUX)
  void clonesGiveTheirOwnUuidsAndSignatureNonces(boolean check, String how, int distinct) {
    List<String> options = with(
        FORKABLE,
        "-Daleator.cloneCheck=" + check,
        "-Dorg.crac.Core.Compat=" + Core.class.getPackageName());
    List<String> lines = run(Clones.class, options, how);
    assertThat(lines).hasSize(4);
    assertThat(Set.copyOf(lines)).hasSize(distinct);
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void interruptedVirtualThreadsAreAllServed() {
    assertThat(run(InterruptedCrowd.class, List.of()))
        .containsExactly("10000 different blocks", "1000 still interrupted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-XX:+TieredCompilation"})
  void stackOverflowAtAnyDepthLeavesItUsable(String compiler) {
    assertThat(run(Overflows.class, List.of(compiler, "-Xss512k", "-XX:-StackTraceInThrowable")))
        .containsExactly("overflowed true", "repeats 0", "other threads served", "HEALTHY");
  }

  @Test
  void fullHeapLeavesItUsable() {
    assertThat(run(
            FullHeap.class,
            List.of("-Xmx8m", "-XX:+UseSerialGC", "-XX:-UseTLAB", "-XX:TieredStopAtLevel=1")))
        .containsExactly("ran out true", "repeats 0", "HEALTHY");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @EnabledForJreRange(maxVersion = 23)
  void callersWithNoRightsNeitherFailNorHangOthers() {
    List<String> options =
        with(NoThreads.HASTY, "-Djava.security.manager=allow", "-Daleator.defaultAlgorithm=HwRNG");
    assertThat(run(UnprivilegedCallers.class, options)).containsExactly("reseeded true", "HEALTHY");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void jvmThatCanStartNoThreadGoesOnAndSaysWhy() {
    List<String> options = with(
        NoThreads.HASTY,
        "-Xlog:disable",
        "-Xss1g",
        "-XX:TieredStopAtLevel=1",
        "-Daleator.sources=hwrng");
    assertThat(run(NoThreads.class, options))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("DEGRADED").contains("no thread could be started"),
            line -> assertThat(line).isEqualTo("HEALTHY"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void overloadIsNotBlamedOnTheDevice() throws IOException {
    try (SimulatedQCicada unit = SimulatedQCicada.plugIn()) {
      unit.pace(12_500);
      List<String> options = new ArrayList<>(List.of(
          "-XX:TieredStopAtLevel=1",
          "-Daleator.defaultAlgorithm=QCicadaQRNG",
          "-Daleator.reseed.interval=200ms"));
      unit.settings().forEach((name, value) -> options.add("-D" + name + "=" + value));
      assertThat(run(Overload.class, options))
          .containsExactly(
              "some were busy true",
              "other errors []",
              "repeats 0",
              "reads were shared true",
              "reseeded meanwhile true",
              "HEALTHY with 0 failures");
    }
  }

  @ParameterizedTest
  @CsvSource({"SecureRandom, CTR_DRBG", "SecureRandom Cipher, HMAC_DRBG"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void worksWhereTheJdksProvidersAreStrippedAsInFipsMode(String removed, String mechanism) {
    assertThat(run(
            StrippedProviders.class, List.of("-XX:TieredStopAtLevel=1"), removed.split(" ", -1)))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("different true"),
            line -> assertThat(line).startsWith("AleatorDRBG (" + mechanism));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsNoCallersClassLoaderAndNoThreadOnceClosed() {
    assertThat(run(FirstCaller.class, with(NoThreads.DEVICE, "-XX:TieredStopAtLevel=1")))
        .containsExactly("collected true", "running [aleator-hwrng, aleator-timer]", "closed []");
  }
}
