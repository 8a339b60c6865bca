package org.aleator.provider.soak;

import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
import org.aleator.provider.FaultyKernel;
import org.aleator.provider.entropy.DeviceBusyException;

/** Threads that use one algorithm in every way, in bursts that leave the drivers some CPU. */
final class Crowd {
  static final int THREADS = 64;

  private static final int[] SIZES = {16, 16, 16, 16, 16, 32, 48, 256};

  final Repeats repeats = new Repeats();
  final LongAdder refusals = new LongAdder();
  final LongAdder overflows = new LongAdder();
  final LongAdder busy = new LongAdder();

  private final SecureRandom shared;
  private final List<Future<?>> users = new ArrayList<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();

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
      Thread thread = new Thread(null, task, "soak-" + i, 256 << 10);
      threads.add(thread);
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
        count(e);
      } catch (FaultyKernel.Injected expected) {
        // It costs this one call.
      }
      Thread.interrupted();
      LockSupport.parkNanos(choice.nextInt(40_000_000));
      if (choice.nextInt(10) == 0) {
        Thread.currentThread().interrupt();
      }
      if (choice.nextInt(10) == 0) {
        threads.get(choice.nextInt(threads.size())).interrupt();
      }
    }
  }

  private void count(Exception refusal) {
    if (!(refusal.getCause() instanceof DeviceException)) {
      throw new AssertionError(refusal);
    }
    (refusal.getCause() instanceof DeviceBusyException ? busy : refusals).increment();
  }

  /** Has 250 more threads each ask for a seed at once, and waits for them all. */
  void overload() throws ExecutionException, InterruptedException, TimeoutException {
    ExecutorService burst = Executors.newCachedThreadPool();
    Callable<Boolean> seed = () -> {
      try {
        repeats.check(shared.generateSeed(256));
      } catch (ProviderException e) {
        count(e);
      }
      return true;
    };
    for (Future<Boolean> each :
        burst.invokeAll(Collections.nCopies(250, seed), 2, TimeUnit.MINUTES)) {
      each.get();
    }
    burst.shutdown();
    if (!burst.awaitTermination(1, TimeUnit.MINUTES)) {
      throw new TimeoutException("a thread of the burst is stuck");
    }
  }

  private void disturb(int how) throws NoSuchAlgorithmException {
    switch (how) {
      case 0 -> shared.reseed();
      case 1 -> repeats.check(shared.generateSeed(32));
      case 2, 3, 4 -> shared.setSeed(how);
      case 5 ->
        SecureRandom.getInstance(shared.getAlgorithm(), shared.getProvider()).nextLong();
      case 6, 7, 8, 9 -> {
        byte[] block = new byte[16];
        useAtOverflow(how, block);
        repeats.check(block);
        overflows.increment();
      }
      default -> {}
    }
  }

  /** Each handler on the way back has a frame more room, until the calls get through. */
  @SuppressWarnings("InfiniteRecursion")
  private void useAtOverflow(int how, byte[] block) {
    try {
      useAtOverflow(how, block);
    } catch (StackOverflowError e) {
      if (how == 6) {
        shared.setSeed(block);
      }
      shared.nextBytes(block);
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
