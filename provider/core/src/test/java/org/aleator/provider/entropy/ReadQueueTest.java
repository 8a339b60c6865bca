package org.aleator.provider.entropy;

import static org.aleator.provider.entropy.Urgency.REQUESTED_RESEED;
import static org.aleator.provider.entropy.Urgency.ROUTINE_RESEED;
import static org.aleator.provider.entropy.Urgency.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aleator.devices.Deadline;
import org.junit.jupiter.api.Test;

/** The expected counts follow from a timeout of 10 s: 2.5 s for a read, and 5 s of backlog. */
class ReadQueueTest {
  private static final long SECOND = 1_000_000_000;

  private final ReadQueue queue = new ReadQueue(Duration.ofSeconds(10));
  private long arrivals;

  private List<ReadRequest> add(int count, Urgency urgency) {
    List<ReadRequest> requests = Stream.generate(() -> new ReadRequest(
            arrivals++, 32, urgency, Deadline.after(Duration.ZERO), new CompletableFuture<>()))
        .limit(count)
        .toList();
    requests.forEach(queue::add);
    return requests;
  }

  @Test
  void reseedsGoFirstAndNothingIsMergedOrRefusedBeforeTheSpeedIsKnown() {
    List<ReadRequest> seeds = add(1000, SEED);
    List<ReadRequest> requested = add(1, REQUESTED_RESEED);
    List<ReadRequest> routine = add(1, ROUTINE_RESEED);
    assertThat(queue.removeExcess()).isEmpty();
    assertThat(queue.removeNextRead()).isEqualTo(routine);
    assertThat(queue.removeNextRead()).isEqualTo(requested);
    assertThat(queue.removeNextRead()).containsExactly(seeds.get(0));
  }

  @Test
  void deviceWithTenBlocksASecondServesSixteenAReadAndKeepsFiftyReadsWaiting() {
    List<ReadRequest> seeds = add(1000, SEED);
    queue.timed(32, SECOND / 10);
    assertThat(queue.removeExcess()).containsExactlyInAnyOrderElementsOf(seeds.subList(800, 1000));
    assertThat(queue.removeNextRead()).isEqualTo(seeds.subList(0, 16));
  }

  @Test
  void slowDeviceGetsNoReadThatItCannotFinishInTime() {
    add(100, SEED);
    queue.timed(32, SECOND);
    assertThat(queue.removeNextRead()).hasSize(2);
    queue.timed(64, 2 * SECOND);
    assertThat(queue.removeExcess()).hasSize(98 - 5);
    queue.forgetSpeed();
    assertThat(queue.removeNextRead()).hasSize(1);
  }

  @Test
  void routineReseedsAndALoneCallerAreNeverTurnedAway() {
    queue.timed(1, 9 * SECOND);
    List<ReadRequest> lone = add(1, SEED);
    assertThat(queue.removeExcess()).isEmpty();
    add(3, ROUTINE_RESEED);
    assertThat(queue.removeExcess()).isEqualTo(lone);
  }
}
