package org.aleator.generators;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the catalogue: what a generator is, what it can do and where it is weak.
 *
 * <pre>{@code
 * for (Algorithm algorithm : Generators.all()) {
 *   System.out.println(algorithm.name() + " " + algorithm.weaknesses());
 * }
 * }</pre>
 */
public final class Algorithm {
  private final Class<? extends Generator> type;
  private final String group;
  private final Layout layout;
  private final Cycle cycle;
  private final String summary;
  private final List<String> weaknesses;

  // Found on first use. Threads that race to find one merely repeat the work.
  private volatile @Nullable Constructor<? extends Generator> fromLong;
  private volatile @Nullable Constructor<? extends Generator> fromSource;

  Algorithm(
      Class<? extends Generator> type,
      String group,
      Layout layout,
      Cycle cycle,
      String summary,
      String... weaknesses) {
    this.type = type;
    this.group = group;
    this.layout = layout;
    this.cycle = cycle;
    this.summary = summary;
    this.weaknesses = List.of(weaknesses);
  }

  /** Returns the name that {@link Generators} and {@code RandomGenerator.of} know. */
  public String name() {
    return type.getSimpleName();
  }

  /** Returns the generator's class, which has public constructors for no seed, a long and bytes. */
  public Class<? extends Generator> type() {
    return type;
  }

  /** Returns the family, as {@code RandomGeneratorFactory.group()} does. */
  public String group() {
    return group;
  }

  /** Returns one sentence on what the generator is for. */
  public String summary() {
    return summary;
  }

  /** Returns the size of a native output: 32 for {@code nextInt()}, 64 for {@code nextLong()}. */
  public int wordBits() {
    return layout.wordBits();
  }

  /**
   * Returns the size of the whole state, with any increment or key. The JDK's {@code stateBits()}
   * counts only the bits that make up the period, and so can be smaller.
   */
  public int stateBits() {
    return layout.stateBits();
  }

  /**
   * Returns the names of the words that {@link Generators#fromState} takes; [these] are optional.
   */
  public String stateWords() {
    return layout.words();
  }

  /** Returns the period in native outputs, or the least that it can be. */
  public BigInteger period() {
    return cycle.period();
  }

  /** Tells whether {@link #period()} is exact, rather than a guaranteed minimum. */
  public boolean isPeriodExact() {
    return isJumpable();
  }

  /** Returns in how many dimensions native outputs are known to be equidistributed, or 0. */
  public int equidistribution() {
    return layout.equidistribution();
  }

  /** Tells whether the generator is {@link Advanceable}: it jumps, leaps and moves any distance. */
  public boolean isJumpable() {
    return Advanceable.class.isAssignableFrom(type);
  }

  /** Tells whether the generator is a {@code RandomGenerator.SplittableGenerator}. */
  public boolean isSplittable() {
    return RandomGenerator.SplittableGenerator.class.isAssignableFrom(type);
  }

  /** Returns the known weaknesses, a sentence each, beside that of being predictable. */
  public List<String> weaknesses() {
    return weaknesses;
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name();
  }

  Cycle cycle() {
    return cycle;
  }

  Generator create() {
    return call(constructor());
  }

  Generator create(byte[] seed) {
    return call(constructor(byte[].class), (Object) Objects.requireNonNull(seed, "seed"));
  }

  Generator create(long seed) {
    Constructor<? extends Generator> found = fromLong;
    if (found == null) {
      found = constructor(long.class);
      fromLong = found;
    }
    return call(found, seed);
  }

  Generator create(StateSource source) {
    Constructor<? extends Generator> found = fromSource;
    if (found == null) {
      found = constructor(StateSource.class);
      fromSource = found;
    }
    return call(found, source);
  }

  // Reflection, since linking four lambdas for every entry would slow each program's start.
  private Constructor<? extends Generator> constructor(Class<?>... parameters) {
    try {
      return type.getDeclaredConstructor(parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(
          type + " is missing a constructor; exclude Aleator's generators from jar shrinking", e);
    }
  }

  private Generator call(Constructor<? extends Generator> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException
          && e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException("cannot make a " + name(), e);
    }
  }

  /** The shape of the output and of the state. */
  record Layout(int wordBits, int equidistribution, int stateBits, String words) {}

  /** The period, and the distances of a jump and a leap (zero without them), in native outputs. */
  record Cycle(BigInteger period, BigInteger jump, BigInteger leap) {}
}
