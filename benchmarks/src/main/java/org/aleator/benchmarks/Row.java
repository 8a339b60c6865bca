package org.aleator.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a JMH class a row of the table, or one row for each combination of its parameters.
 *
 * <p>The benchmark method named {@code aleator} is ours. Every other one is a peer that does the
 * same work, and the row's ratio is our speed over the fastest peer's.
 *
 * <pre>{@code
 * @Row(work = "`fill(long[])`, no JVM flag", target = 1.5)
 * @State(Scope.Thread)
 * public class FillLongs {
 *   @Benchmark public long[] aleator() { ... }
 *   @Benchmark public long[] commonsRng() { ... }
 * }
 * }</pre>
 *
 * <p>Each method gets one fork of about three seconds, with no JVM flag but the heap's, unless
 * JMH's own annotations on the class say otherwise: {@code @Fork(value = 1, jvmArgsAppend = ...)},
 * {@code @Warmup}, {@code @Measurement}, {@code @BenchmarkMode} (one mode). {@code @Threads} and
 * {@code @OperationsPerInvocation} work on methods as usual. In a row with a target, ours and the
 * fastest peer then get a second fork each. A time is the median of all of a method's iterations.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Row {
  /** What is measured, as Markdown. */
  String work();

  /** The least ratio that we aim for, or 0 for a row that is only reported. */
  double target() default 0;
}
