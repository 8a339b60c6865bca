package org.aleator.generators;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** The 128-bit product of two unsigned words. */
final class WideProduct {
  /** One instruction from JDK 18 on, which code built for 17 can reach only by a handle. */
  private static final @Nullable MethodHandle INTRINSIC = find();

  private WideProduct() {}

  /** Returns its high half. */
  static long high(long a, long b) {
    if (INTRINSIC == null) {
      return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
    try {
      return (long) INTRINSIC.invokeExact(a, b);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable checked) {
      throw new LinkageError("Math.unsignedMultiplyHigh declares no exception", checked);
    }
  }

  private static @Nullable MethodHandle find() {
    try {
      return MethodHandles.publicLookup()
          .findStatic(
              Math.class,
              "unsignedMultiplyHigh",
              MethodType.methodType(long.class, long.class, long.class));
    } catch (NoSuchMethodException | IllegalAccessException olderJdk) {
      return null;
    }
  }
}
