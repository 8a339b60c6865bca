package org.aleator.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.devices.Deadline;
import org.aleator.devices.EntropySource;
import org.aleator.provider.entropy.DeviceWorkers;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes here are named in {@code META-INF/services} among the tests' resources. */
public class RegisteredSourceTest {
  private static final AtomicInteger CLOSINGS = new AtomicInteger();

  public static class Dice implements EntropySource {
    @Override
    public String description() {
      return "a cup of dice";
    }

    @Override
    public void read(byte[] destination, Deadline deadline) {
      Arrays.fill(destination, (byte) 0x55);
    }

    @Override
    public void close() {
      CLOSINGS.incrementAndGet();
    }
  }

  public static class Unfinished extends Dice {
    public Unfinished() {
      throw new IllegalStateException("no table to throw on");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dice", "Dice, org.aleator.provider.RegisteredSourceTest$Dice"})
  void namedSourceSeedsTheDrbgAndShowsInTheStatus(String names) throws Exception {
    Rig rig = new Rig("aleator.sources", names);
    SecureRandom random = rig.get(Rig.DRBG);
    byte[] expected = new Rig().get(Rig.DRBG).generateSeed(8);
    for (int i = 0; i < expected.length; i++) {
      expected[i] ^= 0x55;
    }
    assertThat(random.generateSeed(8)).isEqualTo(expected);
    assertThat(random.toString()).contains("a cup of dice + operating system");
    assertThat(rig.provider.status(Rig.DRBG).sources())
        .extracting(source -> source.name() + " " + source.state())
        .containsExactly("Dice HEALTHY", "system HEALTHY");
    int closings = CLOSINGS.get();
    rig.provider.close();
    assertThat(CLOSINGS).hasValue(closings + 1);
  }

  @Test
  void unknownNameListsTheChoices() {
    assertThatThrownBy(() -> new Rig("aleator.sources", "coins").get(Rig.DRBG))
        .isInstanceOf(NoSuchAlgorithmException.class)
        .hasMessageContainingAll("hwrng", "Dice, Unfinished", "'coins'");
  }

  @Test
  void constructorThatThrowsIsAFailedSourceWithItsCause() throws Exception {
    Rig rig = new Rig("aleator.sources", "Unfinished");
    rig.get(Rig.DRBG).nextInt();
    Status status = rig.provider.status(Rig.DRBG);
    assertThat(status.state()).isEqualTo(Status.State.DEGRADED);
    assertThat(status.failure().orElseThrow()).contains("no table to throw on");
  }

  @Test
  void fuzzedListGivesSourcesOrAnErrorThatNamesTheSetting() {
    new Fuzz(
            e ->
                e instanceof IllegalArgumentException && e.getMessage().contains("aleator.sources"),
            500)
        .text(
            List.of("camera, hwrng, Dice"),
            value -> assertThat(new DeviceWorkers(
                        Rig.settings("aleator.sources", value), Map.of(), new ManualScheduler())
                    .ofExtraSources())
                .doesNotHaveDuplicates());
  }
}
