package org.aleator.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void foreverCanBeCountedInNanoseconds() {
    Deadline deadline = Deadline.after(ChronoUnit.FOREVER.getDuration(), () -> 0);
    assertThat(deadline.remaining().toNanos()).isEqualTo(36_500 * 86_400_000_000_000L);
  }

  @Test
  void negativeTimeHasPassed() {
    Deadline deadline = Deadline.after(Duration.ofSeconds(Long.MIN_VALUE));
    assertThat(deadline.passed()).isTrue();
    assertThat(deadline).hasToString("0s");
  }
}
