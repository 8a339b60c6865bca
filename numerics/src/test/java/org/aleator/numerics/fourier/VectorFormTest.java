package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Vector API needs a JVM of its own. */
class VectorFormTest {
  /** Prints the form in use and its results, after work enough for a trial. */
  public static void main(String[] arguments) throws InterruptedException {
    ButterflyPasses.FORMS.forWork(Long.MAX_VALUE);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("aleator-vector-trial")) {
        thread.join(TimeUnit.MINUTES.toMillis(1));
      }
    }
    System.out.print(ButterflyPasses.FORMS.forWork(0).getClass().getSimpleName() + checksum());
  }

  private static long checksum() {
    SplittableRandom random = new SplittableRandom(1);
    long sum = 0;
    for (int half = 2; half <= 512; half *= 2) {
      double[] data = random.doubles(2L * half, -1, 1).toArray();
      new RealSynthesis(half).run(data, random.doubles(half).toArray());
      sum = 31 * sum + Arrays.hashCode(data);
    }
    for (int length : new int[] {2, 50, 120, 67}) {
      for (int sequences = 1; sequences <= 4; sequences++) {
        double[] values = random.doubles(2L * length * sequences, -1, 1).toArray();
        sum = 31 * sum + Arrays.hashCode(new FourierTransform(length).forward(values));
      }
    }
    // The signs of zeros, too, must agree.
    double[] zeros = random.doubles(640, -1, 1).map(value -> 0 * value).toArray();
    return 31 * sum + Arrays.hashCode(new FourierTransform(320).forward(zeros));
  }

  @Test
  void vectorFormChangesNoBit() {
    assertThat(run("always", 64).out()).isEqualTo("VectorButterflies" + checksum());
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"always,32,VectorButterflies", "always,16,VectorButterflies", "never,64,Butterflies"})
  void settingChoosesTheFormAtAnyVectorWidth(String setting, int vectorBytes, String form) {
    assertThat(run(setting, vectorBytes).out()).isEqualTo(form + checksum());
  }

  /** Which form wins is a matter of speed, so only the trial's end and the bits are checked. */
  @Test
  @Tag("slow")
  void trialFindsNoFaultAndChangesNoBit() {
    Outcome outcome = run("auto", 64);
    assertThat(outcome.out()).endsWith("Butterflies" + checksum());
    assertThat(outcome.err()).doesNotContain("cannot use", "Exception");
  }

  private static Outcome run(String setting, int vectorBytes) {
    return Outcome.ofJava(
        "--add-modules=jdk.incubator.vector",
        "-XX:MaxVectorSize=" + vectorBytes,
        "-XX:-PrintWarnings",
        "-Daleator.vectors=" + setting,
        "-cp",
        Outcome.classPath(),
        VectorFormTest.class.getName());
  }
}
