package org.aleator.integration.programs;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.random.RandomGenerator;
import org.aleator.generators.Generators;
import org.aleator.provider.AleatorProvider;

/**
 * Keeps the provider's threads and buffers in use in a web application, and reports what it gets.
 */
@WebListener
public final class BusyListener implements ServletRequestListener {
  @Override
  public void requestInitialized(ServletRequestEvent event) {
    try {
      SecureRandom random = SecureRandom.getInstance("HwRNG");
      random.reseed();
      boolean works = random.longs(1000).distinct().count() == 1000;
      RandomGenerator pcg =
          Boolean.getBoolean("byName") ? RandomGenerator.of("Pcg64") : Generators.of("Pcg64");
      System.out.println(
          pcg + " " + works + " " + AleatorProvider.status(random).orElseThrow().state());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
