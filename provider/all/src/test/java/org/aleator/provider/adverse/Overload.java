package org.aleator.provider.adverse;

import java.nio.ByteBuffer;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.provider.Status;

/** 250 threads ask for more seeds than a QCicada can give within the timeout, while one draws. */
final class Overload {
  private static final int THREADS = 250;

  private Overload() {}

  public static void main(String[] arguments) throws Exception {
    Programs.makeDefault();
    SecureRandom random = new SecureRandom();
    random.nextInt();
    Set<ByteBuffer> pieces = ConcurrentHashMap.newKeySet();
    Set<String> otherErrors = ConcurrentHashMap.newKeySet();
    AtomicInteger served = new AtomicInteger();
    AtomicInteger busy = new AtomicInteger();
    CountDownLatch done = new CountDownLatch(THREADS);
    for (int i = 0; i < THREADS; i++) {
      new Thread(() -> {
            try {
              byte[] seed = random.generateSeed(256);
              served.incrementAndGet();
              for (int at = 0; at < seed.length; at += 16) {
                pieces.add(ByteBuffer.wrap(seed, at, 16));
              }
            } catch (ProviderException e) {
              if (e.getMessage().contains("is busy")) {
                busy.incrementAndGet();
              } else {
                otherErrors.add(e.getMessage());
              }
            } finally {
              done.countDown();
            }
          })
          .start();
    }
    while (!done.await(10, TimeUnit.MILLISECONDS)) {
      random.nextInt();
    }
    Status status = Programs.status();
    Status device = status.sources().get(0);
    System.out.println("some were busy " + (busy.get() > 0));
    System.out.println("other errors " + otherErrors);
    System.out.println("repeats " + (served.get() * 16 - pieces.size()));
    System.out.println("reads were shared " + (device.reseeds() < served.get()));
    System.out.println("reseeded meanwhile " + (status.reseeds() > 2));
    System.out.println(
        status.state() + " with " + (status.failures() + device.failures()) + " failures");
    System.err.println(served + " served in " + device.reseeds() + " reads, " + busy + " busy");
  }
}
