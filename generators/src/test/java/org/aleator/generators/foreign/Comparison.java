package org.aleator.generators.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs lines of the form {@code call -> answer} on our classes, and compares the answers. */
final class Comparison {
  private static final int PRIME = 1_000_003;
  private static final int LONGEST_IN_FULL = 20;

  /** These make their doubles without a function of the C library. */
  private static final Set<String> EXACT =
      Set.of("random", "rand", "uniform", "normalvariate", "runif", "rexp");

  private static final Set<String> SHAPED = Set.of("gamma", "beta", "chisquare", "standard_t");

  /**
   * After a library function differs by an ulp, each later rounding can add one more, and a
   * relative error counts for up to twice as many ulps. The longest formula, R's quantile, has 32
   * roundings.
   */
  private static final int ULPS = 64;

  /** How many doubles were compared, how many were not identical, and by how many ulps at most. */
  record Doubles(long count, long inexact, double worstUlps) {
    Doubles plus(Doubles other) {
      return new Doubles(
          count + other.count, inexact + other.inexact, Math.max(worstUlps, other.worstUlps));
    }
  }

  private final PortedProgram program = new PortedProgram();
  private final Map<String, ForeignCall> parsed = new HashMap<>();
  private final SortedMap<String, Doubles> doubles = new TreeMap<>();
  private int lineNumber;
  private int calls;

  /** After a Poisson count that cannot be reproduced, nothing can be until the next seed. */
  private boolean outOfStep;

  void check(String line) {
    lineNumber++;
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    int arrow = line.indexOf(" -> ");
    ForeignCall call = parsed.computeIfAbsent(line.substring(0, arrow), ForeignCall::parse);
    outOfStep &= !PortedProgram.starts(call);
    if (outOfStep) {
      return;
    }
    String expected = line.substring(arrow + 4);
    List<?> ours;
    try {
      ours = values(program.run(call));
    } catch (ArithmeticException undecided) {
      assertTrue(call.name().equals("poisson") && call.number(0) > 1e9, line);
      outOfStep = true;
      return;
    }
    calls++;
    String where = "line " + lineNumber + ": " + line;
    if (ours.isEmpty() || ours.size() > LONGEST_IN_FULL || !isFraction(ours.get(0))) {
      assertEquals(expected, text(ours), where);
      return;
    }
    String[] theirs = expected.split(" ", -1);
    assertTrue(theirs.length == ours.size() && !expected.equals("error"), where);
    for (int i = 0; i < theirs.length; i++) {
      double their = Double.parseDouble(theirs[i].replace("inf", "Inf").replace("Inf", "Infinity"));
      double our = ((Number) ours.get(i)).doubleValue();
      double unit = Math.ulp(Math.max(Math.abs(their), Math.abs(their - location(call))));
      boolean same = Double.compare(our, their) == 0;
      double ulps = same ? 0 : Math.abs(our - their) / unit;
      assertTrue(same || ulps < allowedUlps(call), () -> where + ", but ours is " + our);
      doubles.merge(call.name(), new Doubles(1, same ? 0 : 1, ulps), Doubles::plus);
    }
  }

  int calls() {
    return calls;
  }

  SortedMap<String, Doubles> doubles() {
    return doubles;
  }

  /** Adding a mean can cancel leading digits, so errors are counted at the size before that. */
  private static double location(ForeignCall call) {
    return switch (call.name() + call.arguments().size()) {
      case "normal2", "normal3", "gauss2" -> call.number(0);
      case "rnorm3" -> call.number(1);
      default -> 0;
    };
  }

  /** A power multiplies a relative error by its exponent, and e^x multiplies one by x. */
  private static double allowedUlps(ForeignCall call) {
    if (SHAPED.contains(call.name())) {
      double shape = Math.min(call.number(0), call.name().equals("beta") ? call.number(1) : 2);
      return ULPS * Math.min(1e6, 2 / Math.min(shape, 2));
    }
    if (call.name().equals("lognormal")) {
      return ULPS * (1 + Math.abs(call.number(0)) + call.number(1));
    }
    return EXACT.contains(call.name()) ? 0 : ULPS;
  }

  private static boolean isFraction(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  private static List<?> values(Object result) {
    if (result.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(result))
          .mapToObj(i -> Array.get(result, i))
          .toList();
    }
    return result instanceof List<?> list ? list : List.of(result);
  }

  private static String text(List<?> values) {
    if (values.size() <= LONGEST_IN_FULL) {
      return values.isEmpty()
          ? "nothing"
          : values.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    long checksum = 0;
    for (int i = 0; i < values.size(); i++) {
      Number value = (Number) values.get(i);
      long whole =
          isFraction(value) ? Double.doubleToLongBits(value.doubleValue()) : value.longValue();
      checksum += Math.floorMod(whole, PRIME) * (i + 1L) % PRIME;
    }
    return values.size() + " values, checksum " + checksum;
  }
}
