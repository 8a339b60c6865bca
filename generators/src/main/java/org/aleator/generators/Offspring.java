package org.aleator.generators;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Generators made one after another by a parent. {@code Stream.generate}, which the JDK uses, lets
 * the threads of a parallel stream race on the parent and so hands out identical generators. Here
 * one thread at a time makes a batch.
 */
final class Offspring<T> extends Spliterators.AbstractSpliterator<T> {
  static final long ENDLESS = Long.MAX_VALUE;

  private final Supplier<T> parent;
  private long left;

  private Offspring(long size, Supplier<T> parent) {
    super(size, Spliterator.ORDERED | Spliterator.NONNULL);
    this.parent = parent;
    this.left = size;
  }

  static <T> Stream<T> stream(long size, Supplier<T> parent) {
    Bounded.checkSize(size);
    return StreamSupport.stream(new Offspring<>(size, parent), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (left == 0) {
      return false;
    }
    left--;
    action.accept(parent.get());
    return true;
  }
}
