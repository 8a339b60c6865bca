package org.aleator.provider.adverse;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Batches of 500 virtual threads, a tenth of them interrupted, draw while another calls setSeed.
 */
final class InterruptedCrowd {
  private InterruptedCrowd() {}

  public static void main(String[] arguments) throws Exception {
    Programs.makeDefault();
    SecureRandom random = new SecureRandom();
    Thread seeder = new Thread(() -> {
      Random sizes = new Random(1);
      while (true) {
        random.setSeed(new byte[(1 + sizes.nextInt(64)) << 10]);
      }
    });
    seeder.setDaemon(true);
    seeder.start();

    ExecutorService threads = (ExecutorService)
        Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    Set<ByteBuffer> blocks = ConcurrentHashMap.newKeySet();
    int interrupted = 0;
    for (int batch = 0; batch < 20; batch++) {
      List<Future<Boolean>> results = new ArrayList<>();
      for (int i = 0; i < 500; i++) {
        boolean interrupt = i % 10 == 0;
        results.add(threads.submit(() -> {
          if (interrupt) {
            Thread.currentThread().interrupt();
          }
          byte[] block = new byte[16];
          random.nextBytes(block);
          blocks.add(ByteBuffer.wrap(block));
          return Thread.interrupted();
        }));
      }
      for (Future<Boolean> result : results) {
        interrupted += result.get(2, TimeUnit.MINUTES) ? 1 : 0;
      }
    }
    System.out.println(blocks.size() + " different blocks");
    System.out.println(interrupted + " still interrupted");
  }
}
