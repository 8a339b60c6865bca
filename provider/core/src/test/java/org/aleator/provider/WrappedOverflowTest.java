package org.aleator.provider;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** JDK 17 throws an InternalError around an overflow that strikes while it links a lambda. */
class WrappedOverflowTest {
  private final AtomicReference<Error> pending = new AtomicReference<>();
  private final ManualScheduler time = new ManualScheduler();
  private final AleatorProvider provider =
      new AleatorProvider(Rig.settings(), Map.of(), time, length -> {
        Error error = pending.getAndSet(null);
        if (error != null) {
          throw error;
        }
        return new byte[length];
      });

  @Test
  void callerSeesTheOverflowItselfAndCanGoOn() throws Exception {
    SecureRandom random = SecureRandom.getInstance(Rig.DRBG, provider);
    List<Runnable> calls = List.of(random::nextInt, random::reseed, () -> random.generateSeed(1));
    for (Runnable call : calls) {
      StackOverflowError overflow = new StackOverflowError();
      time.advance(Duration.ofDays(1));
      pending.set(new InternalError(overflow));
      assertThatThrownBy(call::run).isSameAs(overflow);
      call.run();
    }
  }

  @Test
  void otherInternalErrorIsLeftAlone() throws Exception {
    SecureRandom random = SecureRandom.getInstance(Rig.DRBG, provider);
    InternalError other = new InternalError(new OutOfMemoryError());
    pending.set(other);
    assertThatThrownBy(random::reseed).isSameAs(other);
  }
}
