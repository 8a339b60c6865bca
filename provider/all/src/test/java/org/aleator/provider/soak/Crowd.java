package org.aleator.provider.soak;

import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.devices.DeviceException;

/** Threads that use one algorithm in every way, in bursts that leave the drivers some CPU. */
final class Crowd {
  static final int THREADS = 64;

  private static final int[] SIZES = {16, 16, 16, 16, 16, 32, 48, 256};

  final Repeats repeats = new Repeats();
  final LongAdder refusals = new LongAdder();

  private final SecureRandom shared;
  private final List<Future<?>> users = new ArrayList<>();

  /** When each thread began its latest request that was served. */
  private final AtomicLongArray served = new AtomicLongArray(THREADS);

  private final long origin = System.nanoTime();
  private volatile boolean stopped;

  Crowd(String algorithm, Provider provider) throws NoSuchAlgorithmException {
    shared = SecureRandom.getInstance(algorithm, provider);
    for (int i = 0; i < THREADS; i++) {
      int user = i;
      FutureTask<Void> task = new FutureTask<>(() -> use(user), null);
      users.add(task);
      Thread thread = new Thread(task, "soak-" + i);
      thread.setDaemon(true);
      thread.start();
    }
  }

  long now() {
    return System.nanoTime() - origin;
  }

  LongStream served() {
    return IntStream.range(0, THREADS).mapToLong(served::get);
  }

  private void use(int user) {
    Random choice = new Random(user);
    while (!stopped) {
      try {
        for (int i = 0; i < 500; i++) {
          byte[] output =
              new byte[choice.nextInt(5000) == 0 ? 80_000 : SIZES[choice.nextInt(SIZES.length)]];
          long start = now();
          shared.nextBytes(output);
          served.set(user, start);
          repeats.check(output);
        }
        disturb(choice.nextInt(400));
      } catch (ProviderException | NoSuchAlgorithmException e) {
        if (!(e.getCause() instanceof DeviceException)) {
          throw new AssertionError(e);
        }
        refusals.increment();
      }
      Thread.interrupted();
      LockSupport.parkNanos(choice.nextInt(40_000_000));
      if (choice.nextInt(10) == 0) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void disturb(int how) throws NoSuchAlgorithmException {
    switch (how) {
      case 0 -> shared.reseed();
      case 1 -> repeats.check(shared.generateSeed(32));
      case 2, 3, 4 -> shared.setSeed(how);
      case 5 ->
        SecureRandom.getInstance(shared.getAlgorithm(), shared.getProvider()).nextLong();
      default -> {}
    }
  }

  /** Throws what any thread has died of. */
  void checkAlive() throws ExecutionException, InterruptedException {
    for (Future<?> user : users) {
      if (user.isDone()) {
        user.get();
      }
    }
  }

  /** Fails for a thread that has died or hangs. */
  void stop() throws ExecutionException, InterruptedException, TimeoutException {
    stopped = true;
    for (Future<?> user : users) {
      user.get(2, TimeUnit.MINUTES);
    }
  }
}
