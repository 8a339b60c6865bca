package org.aleator.generators.foreign;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.generators.Mt19937;
import org.aleator.generators.SeedSequence;

/**
 * Runs Python's and R's calls on our classes. It finds each method by its name in camel case and
 * passes the arguments in the same order, as someone who ports a program would. The helpers are
 * those of {@code answer.py} and {@code answer.R}.
 */
final class PortedProgram {
  private static final Map<String, Class<?>> STARTS = Map.of(
      "default_rng", NumPyMethods.class,
      "Generator", NumPyMethods.class,
      "RandomState", RandomStateMethods.class,
      "Random", PythonMethods.class,
      "set.seed", RMethods.class,
      "over", RMethods.class);

  /** Of two overloads that fit, Java takes the one with the earlier types. */
  private static final List<Class<?>> PREFERRED =
      List.of(int.class, long.class, List.class, long[].class);

  private static final Pattern SNAKE = Pattern.compile("_(.)");

  private final IdentityHashMap<ForeignCall, Bound> bound = new IdentityHashMap<>();
  private Object subject;
  private Mt19937 fed;

  private record Bound(Method method, List<Object> arguments) {}

  static boolean starts(ForeignCall call) {
    return STARTS.containsKey(call.name());
  }

  /** Returns the value, "done" if there is none, or "error" if the call was refused. */
  Object run(ForeignCall call) {
    try {
      if (call.name().equals("used")) {
        return fed.state()[624] - 1;
      }
      Class<?> start = STARTS.get(call.name());
      Bound target = start != null
          ? bind(start, List.of("of", "over", "defaultRng"), evaluated(call.arguments()))
          : bound.computeIfAbsent(call, this::bind);
      if (call.name().equals("shuffle")) {
        List<?> items = new ArrayList<>((List<?>) target.arguments().get(0));
        target.method().invoke(subject, items);
        return items;
      }
      Object result = target.method().invoke(subject, target.arguments().toArray());
      if (start != null || result instanceof NumPyMethods) {
        subject = result;
        return "done";
      }
      return result == null ? "done" : result;
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IllegalArgumentException) {
        return "error";
      }
      if (e.getCause() instanceof ArithmeticException undecided) {
        throw undecided;
      }
      throw new LinkageError(call.text(), e);
    }
  }

  private Bound bind(ForeignCall call) {
    List<Object> arguments = evaluated(call.arguments());
    String name =
        SNAKE.matcher(call.name()).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    if (arguments.remove("float32")) {
      name += "Float";
    } else if (call.text().contains("cum_weights=")) {
      name += "ByCumWeights";
    }
    return bind(subject.getClass(), List.of(name), arguments);
  }

  private static Bound bind(Class<?> type, List<String> names, List<Object> arguments) {
    return Arrays.stream(type.getMethods())
        .filter(m -> m.getParameterCount() == arguments.size() && names.contains(m.getName()))
        .sorted(Comparator.comparingInt(PortedProgram::cost))
        .map(method -> {
          Object[] values = new Object[arguments.size()];
          Arrays.setAll(values, i -> convert(arguments.get(i), method.getParameterTypes()[i]));
          return new Bound(method, Arrays.asList(values));
        })
        .filter(candidate -> !candidate.arguments().contains(null))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no method " + names + arguments));
  }

  private static int cost(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .mapToInt(type -> PREFERRED.contains(type) ? PREFERRED.indexOf(type) : PREFERRED.size())
        .sum();
  }

  /** Returns null if the value does not fit the type. */
  private static Object convert(Object value, Class<?> type) {
    if (value instanceof BigInteger whole && type == int.class && whole.bitLength() < 32) {
      return whole.intValue();
    } else if (value instanceof BigInteger whole && type == long.class && whole.bitLength() < 64) {
      return whole.longValue();
    } else if (value instanceof Number number && type == double.class) {
      return number.doubleValue();
    } else if (value instanceof String name && type == IntegerDtype.class) {
      return IntegerDtype.valueOf(name.toUpperCase(Locale.ROOT));
    } else if (value instanceof List<?> list && type == double[].class) {
      return list.stream().mapToDouble(v -> ((Number) v).doubleValue()).toArray();
    } else if (value instanceof List<?> list && type == long[].class) {
      return list.stream().mapToLong(v -> ((Number) v).longValue()).toArray();
    } else if (value instanceof List<?> list && type == int[].class) {
      return list.stream().mapToInt(v -> ((Number) v).intValue()).toArray();
    }
    return type.isInstance(value) || (value instanceof Boolean && type == boolean.class)
        ? value
        : null;
  }

  private List<Object> evaluated(List<Object> arguments) {
    List<Object> values = new ArrayList<>(arguments);
    values.replaceAll(value -> value instanceof ForeignCall call ? evaluate(call) : value);
    if (values.contains("uint64")) {
      values.replaceAll(v -> v instanceof BigInteger n ? BigInteger.valueOf(n.longValue()) : v);
    }
    return values;
  }

  private Object evaluate(ForeignCall call) {
    List<Object> arguments = evaluated(call.arguments());
    return switch (call.name()) {
      case "c" -> arguments;
      case "items" -> LongStream.range(100, 100 + (long) call.number(0)).boxed().toList();
      case "weights" -> weights(call).boxed().toList();
      case "probs" -> {
        double sum = (double) weights(call).sum();
        yield weights(call).mapToObj(weight -> weight / sum).toList();
      }
      case "fed" -> feed((List<?>) arguments.get(0));
      case "range", "twister" -> arguments.get(0);
      default -> bitGenerator(call.name(), (BigInteger) arguments.get(0));
    };
  }

  private static LongStream weights(ForeignCall call) {
    return LongStream.rangeClosed(1, (long) call.number(0)).map(i -> i * i % (long) call.number(1));
  }

  private static Generator bitGenerator(String name, BigInteger seed) {
    return name.equals("MT19937")
        ? new Mt19937(SeedSequence.of(seed))
        : Generators.of(name.equals("Philox") ? "Philox4x64" : name, seed.longValueExact());
  }

  private Mt19937 feed(List<?> values) {
    long[] state =
        LongStream.rangeClosed(0, 624).map(i -> (int) (i * 2654435761L)).toArray();
    int place = 1;
    for (Object value : values) {
      if (value instanceof Double fraction) {
        long bits = (long) (fraction * 0x1p53);
        state[place++] = untemper((int) (bits >>> 26) << 5);
        state[place++] = untemper((int) bits << 6);
      } else {
        state[place++] = untemper(((BigInteger) value).intValue());
      }
    }
    state[624] = 1;
    fed = (Mt19937) Generators.fromState("Mt19937", state);
    return fed;
  }

  private static int untemper(int word) {
    for (int[] step : new int[][] {{-18, -1}, {15, 0xefc60000}, {7, 0x9d2c5680}, {-11, -1}}) {
      int target = word;
      for (int i = 0; i < 5; i++) {
        word = target ^ ((step[0] > 0 ? word << step[0] : word >>> -step[0]) & step[1]);
      }
    }
    return word;
  }
}
