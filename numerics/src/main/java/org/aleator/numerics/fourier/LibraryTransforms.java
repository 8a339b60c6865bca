package org.aleator.numerics.fourier;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Calls JTransforms, and keeps interrupts from it. It shares a long transform among threads, and if
 * its caller is interrupted it stops waiting for them, logs that, and returns the unfinished
 * values.
 */
public final class LibraryTransforms {
  private static final Executor CALLERS = Executors.newCachedThreadPool(work -> {
    Thread thread = new Thread(work, "aleator-fft");
    thread.setDaemon(true);
    return thread;
  });

  private LibraryTransforms() {}

  /**
   * Returns the transform of a complex series of any length, each real part before its imaginary.
   */
  public static double[] forward(double[] real, double[] imaginary) {
    double[] z = new double[2 * real.length];
    for (int t = 0; t < real.length; t++) {
      z[2 * t] = real[t];
      z[2 * t + 1] = imaginary[t];
    }
    // Bluestein's method, for awkward lengths, pads to fewer than 4 n complex values.
    return uninterrupted(8L * real.length, () -> {
      new DoubleFFT_1D(real.length).complexForward(z);
      return z;
    });
  }

  /**
   * Does work with JTransforms to its end, and leaves the caller's interrupt status as it is.
   *
   * @param doubles the most that one of its transforms holds
   */
  static <T> T uninterrupted(long doubles, Supplier<T> work) {
    if (doubles < CommonUtils.getThreadsBeginN_1D_FFT_2Threads()) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, CALLERS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
