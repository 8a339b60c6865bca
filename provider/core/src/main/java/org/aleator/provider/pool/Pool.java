package org.aleator.provider.pool;

import java.security.ProviderException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.devices.DeviceException;
import org.aleator.provider.Status;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.entropy.DeviceBusyException;
import org.aleator.provider.entropy.Reentry;
import org.aleator.provider.entropy.Sources;
import org.aleator.provider.entropy.Urgency;
import org.aleator.provider.jvm.Checkpoints;
import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm's generator, shared by all its instances: sources feed a {@link Root}, which seeds
 * the {@link Lanes} that serve callers. This class decides when to reseed and when to refuse.
 *
 * <p>Nothing is done by the clock alone. Requests notice that a reseed is due, so an idle pool has
 * no thread and leaves its devices alone.
 *
 * <p>Methods that may need a device throw {@link ProviderException}, caused by the
 * {@link DeviceException} or by the {@link IllegalArgumentException} of a bad setting.
 */
public final class Pool {
  /** Buffering stops this long before the seed expires, in case the buffers' timer runs late. */
  private static final long BUFFER_MARGIN_NANOS = Duration.ofSeconds(10).toNanos();

  /** The most that is asked of a device under one timeout: eight blocks. */
  private static final int DEVICE_REQUEST = 256;

  private record Seeding(Moment moment, long generatedBefore) {}

  private final String algorithm;
  private final Policy policy;
  private final Sources sources;
  private final Scheduler scheduler;
  private final Root root;
  private final Lanes lanes;
  private final RoutineReseed routine;
  private final AtomicLong reseeds = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();
  private volatile @Nullable Seeding latest;
  private volatile boolean restored;
  private volatile boolean closed;

  @SuppressWarnings("unused") // It watches for as long as it is kept.
  private final Checkpoints checkpoints;

  /** Tests the DRBG and makes the pool, without touching a device. */
  public Pool(String algorithm, Policy policy, Sources sources, Scheduler scheduler) {
    this.algorithm = algorithm;
    this.policy = policy;
    this.sources = sources;
    this.scheduler = scheduler;
    policy.mechanism().selfTest();
    Buffer.initialise();
    root = new Root(algorithm, policy.mechanism(), sources::systemEntropy);
    lanes = new Lanes(root, scheduler, policy.cloneCheck(), () -> lifeLeft() > BUFFER_MARGIN_NANOS);
    // One timeout for a turn at the device, one for the read, and a second for all else.
    routine = new RoutineReseed(
        algorithm, policy.timeout().multipliedBy(2).plusSeconds(1), this::reseedIfNeeded);
    checkpoints = Checkpoints.watch(() -> lanes.setSuspended(true), this::afterRestore);
  }

  /** Returns whether it has a seed that is young enough, and no required device is known lost. */
  public boolean isReady() {
    return lifeLeft() > 0 && !sources.areLost();
  }

  /** Makes it {@link #isReady ready}, waiting for the devices if it must. */
  public void open() {
    if (!isReady() && !sources.dependOnCaller()) {
      awaitRoutineReseed();
    }
  }

  /** Returns the fast path, which a caller tries before {@link #nextBytes(byte[])}. */
  public Reserves reserves() {
    return lanes.reserves();
  }

  /** Fills {@code output}. */
  public void nextBytes(byte[] output) {
    if (!lanes.take(output)) {
      nextBytes(output, Root.NO_INPUT);
    }
  }

  /** Fills {@code output} in as many DRBG requests as that takes, each with the input. */
  public void nextBytes(byte[] output, byte[] additionalInput) {
    int done = 0;
    do {
      int length = Math.min(Drbg.MAX_REQUEST, output.length - done);
      long age = age();
      if (age < policy.maxAge().toNanos()) {
        if (isDue(age)) {
          startRoutineReseed();
        }
      } else if (sources.dependOnCaller()) {
        move(sources.systemEntropy(output.length), output, 0);
        return;
      } else {
        awaitRoutineReseed();
      }
      lanes.generate(output, done, length, additionalInput);
      done += length;
    } while (done < output.length);
  }

  /** Returns fresh entropy from all the sources, which has not been through a DRBG. */
  public byte[] generateSeed(int length) {
    if (sources.dependOnCaller()) {
      return sources.systemEntropy(length);
    }
    byte[] seed = new byte[length];
    for (int left = length; left > 0; left -= DEVICE_REQUEST) {
      move(gather(Math.min(DEVICE_REQUEST, left), Urgency.SEED), seed, length - left);
    }
    sources.report();
    return seed;
  }

  private static void move(byte[] secret, byte[] destination, int offset) {
    System.arraycopy(secret, 0, destination, offset, secret.length);
    Arrays.fill(secret, (byte) 0);
  }

  /** Reseeds with entropy gathered after this call began. */
  public void reseed(byte[] additionalInput) {
    if (sources.dependOnCaller()) {
      add(sources.systemEntropy(Root.SEED_BYTES));
      add(additionalInput);
    } else {
      reseed(additionalInput, Urgency.REQUESTED_RESEED);
      sources.report();
    }
  }

  /** Mixes a caller's bytes into all later output. They earn no credit and renew no seed. */
  public void add(byte[] input) {
    root.add(input);
    lanes.startEpoch();
  }

  private boolean reseed(byte[] additionalInput, Urgency urgency) {
    int length = latest == null ? Root.FIRST_SEED_BYTES : Root.SEED_BYTES;
    root.reseed(gather(length, urgency), additionalInput);
    // Whoever sees the new seed's age must also see the new epoch.
    lanes.startEpoch();
    reseeds.incrementAndGet();
    latest = new Seeding(scheduler.now(), lanes.generated());
    restored = false;
    return true;
  }

  private byte[] gather(int length, Urgency urgency) {
    if (closed) {
      throw new ProviderException(algorithm + " is closed; make a new AleatorProvider");
    }
    try {
      return sources.gather(length, urgency);
    } catch (DeviceException | IllegalArgumentException e) {
      if (!(e instanceof DeviceBusyException)) {
        failures.incrementAndGet();
      }
      throw new ProviderException(algorithm + " is not available: " + e.getMessage(), e);
    }
  }

  /** Returns the seed's age in nanoseconds, or {@link Long#MAX_VALUE} if there is none to use. */
  private long age() {
    Seeding seeding = latest;
    return seeding == null || closed
        ? Long.MAX_VALUE
        : scheduler.now().nanosSince(seeding.moment());
  }

  private long lifeLeft() {
    return policy.maxAge().toNanos() - age();
  }

  private boolean isDue(long age) {
    Seeding seeding = latest;
    return seeding == null
        || restored
        || age >= policy.interval().toNanos()
        || lanes.generated() - seeding.generatedBefore() >= policy.volume();
  }

  private void startRoutineReseed() {
    if (sources.includeDevices()) {
      routine.startInBackground(scheduler, sources::areBackingOff, sources::report);
    } else if (!sources.dependOnCaller()) {
      // The operating system answers in less time than a thread takes to start.
      routine.await();
    }
  }

  private void awaitRoutineReseed() {
    routine.await();
    sources.report();
  }

  private void reseedIfNeeded() {
    // Another reseed may have ended since this one was found necessary.
    if (isDue(age()) || !isReady()) {
      Reentry.marked(() -> reseed(Root.NO_INPUT, Urgency.ROUTINE_RESEED));
    }
  }

  private void afterRestore() {
    lanes.setSuspended(false);
    restored = true;
    if (lifeLeft() > 0) {
      startRoutineReseed();
    }
  }

  /** Refuses all further requests, and wipes the buffers. */
  public void close() {
    closed = true;
    lanes.startEpoch();
  }

  /** Returns how it is doing, without touching a device. */
  public Status status() {
    Seeding seeding = latest;
    Optional<String> failure = closed ? Optional.of("the provider is closed") : sources.failure();
    boolean neverWorked = seeding == null && failures.get() > 0;
    Status.State state;
    if (failure.isEmpty()) {
      state = seeding == null ? Status.State.UNUSED : Status.State.HEALTHY;
    } else if (closed || (lifeLeft() <= 0 && (sources.areLost() || neverWorked))) {
      state = Status.State.FAILED;
    } else {
      state = Status.State.DEGRADED;
    }
    return new Status(
        algorithm,
        toString(),
        state,
        failure,
        Optional.ofNullable(seeding).map(last -> last.moment().instant()),
        reseeds.get(),
        failures.get(),
        lanes.generated(),
        sources.status());
  }

  @Override
  public String toString() {
    return algorithm + " (" + policy.mechanism().description() + ", seeded from "
        + sources.description() + ")";
  }
}
