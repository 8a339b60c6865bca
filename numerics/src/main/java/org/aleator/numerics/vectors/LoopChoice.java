package org.aleator.numerics.vectors;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Chooses between two forms of some loops that give the same bits, as {@code aleator.vectors} says.
 *
 * <pre>{@code
 * static final LoopChoice<Sums> SUMS =
 *     new LoopChoice<>("summing", new Sums(), () -> VectorSums.create(), Sums::exercise, 1 << 24);
 * SUMS.forWork(values.length).add(values);
 * }</pre>
 *
 * <p>Vector code is hundreds of times slower than plain code until it has been fully compiled. So
 * callers get the plain form until they have done real work, and a {@link WarmUpTrial} has then
 * found the vector form faster.
 *
 * @param <L> the loops, which hold no state
 */
public final class LoopChoice<L> {
  private final String name;
  private final L plain;
  private final Supplier<L> vectorForm;
  private final Function<L, double[]> exercise;
  private final AtomicBoolean tried = new AtomicBoolean();
  private volatile L current;

  /** Racing threads may lose counts, which only delays the trial. */
  private long untilTrial;

  /**
   * Describes the two forms.
   *
   * @param vectorForm called only when the Vector API is present; a lambda, since a method
   *     reference would load the vector class at once
   * @param exercise runs a form for some microseconds on fixed values of its own, and returns the
   *     results. It must take every branch, since one that the compiler has not seen undoes its
   *     work
   * @param trialAfter the work, in the caller's unit, that makes a trial of about a second
   *     worthwhile
   */
  public LoopChoice(
      String name,
      L plain,
      Supplier<L> vectorForm,
      Function<L, double[]> exercise,
      long trialAfter) {
    this.name = name;
    this.plain = plain;
    this.vectorForm = vectorForm;
    this.exercise = exercise;
    // The generators read the same setting, and report a value that is none of the three.
    String setting = System.getProperty("aleator.vectors", System.getenv("ALEATOR_VECTORS"));
    String mode = setting == null ? "auto" : setting.strip();
    boolean allowed = !mode.equalsIgnoreCase("never") && linkApi();
    boolean always = allowed && mode.equalsIgnoreCase("always");
    current = always ? vectorForm.get() : plain;
    untilTrial = allowed && !always && hasOptimisingCompiler() ? trialAfter : 0;
  }

  /** Returns the form to use now, and counts the work that the caller is about to do with it. */
  public L forWork(long amount) {
    long left = untilTrial;
    if (left > 0) {
      untilTrial = left - amount;
      if (left <= amount && !tried.getAndSet(true)) {
        startTrial();
      }
    }
    return current;
  }

  private void startTrial() {
    try {
      Thread thread = new Thread(null, this::holdTrial, "aleator-vector-trial", 0, false);
      thread.setContextClassLoader(null);
      thread.setDaemon(true);
      thread.start();
    } catch (OutOfMemoryError | SecurityException noThread) {
      log(Level.DEBUG, "stays plain: " + noThread.getMessage());
    }
  }

  private void holdTrial() {
    try {
      L vector = vectorForm.get();
      WarmUpTrial trial =
          new WarmUpTrial(() -> exercise.apply(plain), () -> exercise.apply(vector));
      if (trial.vectorFormWins()) {
        current = vector;
        if (trial.vectorFormKeepsLosing()) {
          current = plain;
        }
      }
      log(Level.DEBUG, (current.equals(plain) ? "gains nothing from" : "uses") + " the Vector API");
    } catch (RuntimeException | LinkageError e) {
      current = plain;
      log(Level.WARNING, "cannot use the Vector API on this JDK: " + e);
    }
  }

  /** A "requires static" would make javac warn in every module that requires ours. */
  private static boolean linkApi() {
    Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
    api.ifPresent(LoopChoice.class.getModule()::addReads);
    return api.isPresent();
  }

  private static boolean hasOptimisingCompiler() {
    String compilers = System.getProperty("java.vm.info", "");
    return !compilers.contains("emulated-client") && !compilers.contains("interpreted");
  }

  private void log(Level level, String finding) {
    System.getLogger("org.aleator.numerics").log(level, name + " " + finding);
  }
}
