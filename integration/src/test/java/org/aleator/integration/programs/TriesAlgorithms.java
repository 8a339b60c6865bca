package org.aleator.integration.programs;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import org.aleator.provider.AleatorProvider;
import org.aleator.provider.Installation;

/** Installs the provider, and says of each algorithm that it works, or why it does not. */
public final class TriesAlgorithms {
  private TriesAlgorithms() {}

  public static void main(String[] algorithms) {
    try (Installation aleator = AleatorProvider.install()) {
      for (String name : algorithms) {
        try {
          SecureRandom random = SecureRandom.getInstance(name, aleator.provider());
          System.out.println(
              name + (random.longs(1000).distinct().count() == 1000 ? " works" : " repeats"));
        } catch (NoSuchAlgorithmException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
