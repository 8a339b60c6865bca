package org.aleator.agent;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGeneratorFactory;

/** Adds the catalogue to the fixed table of generators that JDK 23 and later keep. */
final class FactoryTable {
  private static final String ENTRY_CLASS = TableRewriter.ENTRY.replace('/', '.');

  private FactoryTable() {}

  /** Adds every algorithm, or warns once and leaves the JDK as it was. */
  static void extend(Instrumentation instrumentation, List<?> algorithms)
      throws ReflectiveOperationException {
    Optional<String> obstacle =
        JdkInternals.rewrite(instrumentation, ENTRY_CLASS, TableRewriter::rewrite);
    if (obstacle.isPresent()) {
      Object name = ask(algorithms.get(0), "name");
      if (RandomGeneratorFactory.all().anyMatch(factory -> factory.name().equals(name))) {
        return; // The agent was given twice, and its first run has done the work.
      }
      Agent.warn("cannot extend the table of generators in JDK "
          + Runtime.version()
          + " ("
          + obstacle.get()
          + "), so RandomGenerator.of will not find Aleator's; use Generators.of instead");
      return;
    }
    add(instrumentation, Class.forName(ENTRY_CLASS), algorithms);
  }

  /**
   * The JDK's own entries stay first, so code that takes the first that fits still gets one of
   * them.
   */
  private static void add(Instrumentation instrumentation, Class<?> entryClass, List<?> algorithms)
      throws ReflectiveOperationException {
    Field map = JdkInternals.field(instrumentation, entryClass, ReplaceableMap.FIELD);
    Map<Object, Object> table = new LinkedHashMap<>((Map<?, ?>) map.get(null));
    Object flags =
        JdkInternals.field(instrumentation, entryClass, "ALL_CONSTRUCTORS").get(null);
    Class<?> n = int.class;
    Constructor<?> entry =
        entryClass.getDeclaredConstructor(Class.class, String.class, String.class, n, n, n, n, n);
    entry.setAccessible(true);
    for (Object algorithm : algorithms) {
      String name = (String) ask(algorithm, "name");
      // The JDK keeps a period as (2^i - j) * 2^k.
      BigInteger period = (BigInteger) ask(algorithm, "period");
      int k = period.getLowestSetBit();
      boolean powerOfTwo = period.bitCount() == 1;
      Object ours = entry.newInstance(
          ask(algorithm, "type"),
          name,
          ask(algorithm, "group"),
          powerOfTwo ? k : period.bitLength() - k,
          powerOfTwo ? 0 : 1,
          powerOfTwo ? 0 : k,
          ask(algorithm, "equidistribution"),
          flags);
      if (table.putIfAbsent(name, ours) != null) {
        Agent.warn("this JDK has a " + name + " of its own; Generators.of gives Aleator's");
      }
    }
    map.set(null, Collections.unmodifiableMap(table));
  }

  /** The catalogue may come from the application's class loader, so its types are not ours. */
  private static Object ask(Object algorithm, String method) throws ReflectiveOperationException {
    return algorithm.getClass().getMethod(method).invoke(algorithm);
  }
}
