package org.aleator.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.aleator.provider.Status;
import org.junit.jupiter.api.Test;

class ProviderSupplyTest {
  private Optional<String> failure = Optional.empty();
  private int asked;
  private long nanos = -5;

  private Status status() {
    asked++;
    Status.State state = failure.isEmpty() ? Status.State.HEALTHY : Status.State.DEGRADED;
    return new Status("HwRNG", "", state, failure, Optional.empty(), 1, 0, 0, List.of());
  }

  @Test
  void failureStopsTheBytesWithinAMillisecondAndRecoveryIsSeenAtOnce() {
    Supply supply = new ProviderSupply(new SplittableRandom(1), this::status, () -> nanos);
    for (int request = 0; request < 100; request++) {
      supply.fill(new byte[8]);
    }
    assertThat(asked).isOne();

    failure = Optional.of("unplugged");
    nanos += 1_000_000;
    for (int request = 0; request < 2; request++) {
      assertThatThrownBy(() -> supply.fill(new byte[8])).hasMessage("unplugged");
    }
    failure = Optional.empty();
    byte[] bytes = new byte[8];
    supply.fill(bytes);
    assertThat(bytes).isNotEqualTo(new byte[8]);
  }
}
