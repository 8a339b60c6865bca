package org.aleator.devices.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.devices.Deadline;
import org.junit.jupiter.api.Test;

class HandoverTest {
  @Test
  void workersDeadlinePassesFirstUnderTheSameNameEvenAsTheClockWraps() {
    AtomicLong clock = new AtomicLong(Long.MAX_VALUE - 5);
    Deadline caller = Deadline.after(Duration.ofSeconds(10), clock::get);
    Deadline worker = Handover.withTimeToReport(Duration.ofSeconds(10), clock::get);
    clock.addAndGet(9_499_999_999L);
    assertThat(worker.passed()).isFalse();
    clock.incrementAndGet();
    assertThat(worker.passed()).isTrue();
    assertThat(worker).hasToString("10s");
    assertThat(caller.remaining()).hasMillis(500);
    clock.addAndGet(1_000_000_000);
    assertThat(caller.remaining()).isZero();
  }
}
