package org.aleator.agent;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a stand-in from a stream into the object that it stands for. Not for applications. */
public final class StandInResolver {
  static final String PROVIDER_FORM = "org.aleator.provider.SerialForms$ProviderName";
  static final String RANDOM_FORM = "org.aleator.provider.SerialForms$Instance";
  static final String GENERATOR_FORM = "org.aleator.generators.StateText$Serial";
  static final String GENERATORS = "org.aleator.generators.Generators";

  private static volatile @Nullable ClassLoader bundle;

  private StandInResolver() {}

  /** If the agent is given twice, the first copy is the one that gets installed. */
  static void useBundle(ClassLoader loader) {
    if (bundle == null) {
      bundle = loader;
    }
  }

  /** Called by each stand-in's {@code readResolve}. */
  public static Object resolve(Object standIn) throws ObjectStreamException {
    try {
      return standIn.getClass().getName().equals(GENERATOR_FORM)
          ? generator(standIn)
          : throughRecord(standIn);
    } catch (ReflectiveOperationException e) {
      Throwable cause =
          e instanceof InvocationTargetException ? Objects.requireNonNullElse(e.getCause(), e) : e;
      InvalidObjectException refusal = new InvalidObjectException(cause.getMessage());
      refusal.initCause(cause);
      throw refusal;
    }
  }

  /** A reader with generators of its own must get one of those, or its casts would fail. */
  private static Object generator(Object standIn) throws ReflectiveOperationException {
    return generators()
        .getMethod("restore", String.class)
        .invoke(null, String.valueOf(field(standIn, "text")));
  }

  private static Class<?> generators() throws ClassNotFoundException {
    for (ClassLoader loader : CallersLoaders.find()) {
      try {
        return Class.forName(GENERATORS, false, loader);
      } catch (ClassNotFoundException e) {
        // The next may have it.
      }
    }
    return Class.forName(GENERATORS, false, bundle);
  }

  private static Object throughRecord(Object standIn) throws ReflectiveOperationException {
    Class<?> record = Class.forName(standIn.getClass().getName(), false, bundle);
    RecordComponent[] components = record.getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = field(standIn, components[i].getName());
    }
    Constructor<?> constructor = record.getDeclaredConstructors()[0];
    Method readResolve = record.getDeclaredMethod("readResolve");
    constructor.setAccessible(true);
    readResolve.setAccessible(true);
    return readResolve.invoke(constructor.newInstance(values));
  }

  private static Object field(Object standIn, String name) throws ReflectiveOperationException {
    return standIn.getClass().getField(name).get(standIn);
  }
}
