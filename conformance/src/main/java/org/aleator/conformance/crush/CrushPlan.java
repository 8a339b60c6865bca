package org.aleator.conformance.crush;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.conformance.crush.checks.ComplexityCheck;
import org.aleator.conformance.crush.checks.CrushCheck;
import org.aleator.conformance.crush.checks.LargeRankCheck;
import org.aleator.conformance.crush.checks.LargeRankCheck.Part;

/**
 * Which tests run, at what size and in what order. It depends on the data's length alone.
 *
 * @param skipped why each test that does not fit was left out
 */
record CrushPlan(List<Step> steps, boolean fitted, Map<String, String> skipped) {
  record Step(String test, CrushCheck check, ByteOrder order) {}

  /** Over twice the state of WELL44497, the largest of the well-known linear generators. */
  private static final int COMPLEXITY_WORDS = 90_000;

  private static final int HALVES_SIDE = 2048;
  private static final int REVERSED_SIDE = 1024;

  /** Plans for so many bytes, which are taken to be words in this order. */
  static CrushPlan of(long bytes, ByteOrder order) {
    if (bytes < Crush.LEAST_BYTES) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "too little data: %,d bytes, but these tests need %,d; give more, or use SP 800-22",
          bytes,
          Crush.LEAST_BYTES));
    }
    if (bytes < Crush.FULL_BYTES) {
      return fit(bytes / Integer.BYTES, order);
    }
    List<Step> steps = new ArrayList<>();
    for (SmallCrushMember test : SmallCrushMember.values()) {
      steps.add(new Step(test.title, test.standard(), order));
    }
    steps.addAll(linearity(Crush.FULL_BYTES / Integer.BYTES, order));
    return new CrushPlan(steps, false, Map.of());
  }

  long bytes() {
    return Integer.BYTES * words(steps);
  }

  private static long words(List<Step> steps) {
    return steps.stream().mapToLong(step -> step.check.words()).sum();
  }

  /**
   * Linear complexity gets up to a third of the data, which in a megabyte is enough for the
   * Mersenne Twister. Each matrix gets up to a 24th.
   */
  private static List<Step> linearity(long words, ByteOrder order) {
    int length = (int) Math.min(COMPLEXITY_WORDS, words / 3 / 2) & ~1;
    List<Step> steps = new ArrayList<>();
    steps.add(new Step("LinearComplexity", new ComplexityCheck(length), order));
    for (Part part : Part.values()) {
      int side = part == Part.REVERSED ? REVERSED_SIDE : HALVES_SIDE;
      while (new LargeRankCheck(part, side).words() > words / 24) {
        side -= Long.SIZE;
      }
      steps.add(new Step("LargeRank", new LargeRankCheck(part, side), order));
    }
    return steps;
  }

  /** A capture's byte order is seldom known, so each order gets half of what linearity leaves. */
  private static CrushPlan fit(long words, ByteOrder likely) {
    List<Step> steps = linearity(words, likely);
    Map<SmallCrushMember, CrushCheck> checks = share((words - words(steps)) / 2);
    for (ByteOrder order : List.of(LITTLE_ENDIAN, BIG_ENDIAN)) {
      checks.forEach((test, check) -> steps.add(new Step(test.title, check, order)));
    }
    Map<String, String> skipped = new LinkedHashMap<>();
    for (SmallCrushMember test : SmallCrushMember.values()) {
      if (!checks.containsKey(test)) {
        skipped.put(test.title, "the data is too short for it");
      }
    }
    return new CrushPlan(steps, true, skipped);
  }

  /**
   * Shares the words equally among as many tests as can run on such a share. A test that reaches
   * SmallCrush's size leaves the rest of its share to the others.
   */
  private static Map<SmallCrushMember, CrushCheck> share(long words) {
    List<SmallCrushMember> tests = new ArrayList<>(List.of(SmallCrushMember.values()));
    tests.sort(Comparator.comparingLong(test -> -test.smallest().words()));
    while (tests.get(0).smallest().words() > words / tests.size()) {
      tests.remove(0);
    }
    tests.sort(Comparator.comparingLong(test -> test.standard().words()));
    Map<SmallCrushMember, CrushCheck> checks = new EnumMap<>(SmallCrushMember.class);
    long left = words;
    for (SmallCrushMember test : tests) {
      CrushCheck check = test.within(left / (tests.size() - checks.size()));
      checks.put(test, check);
      left -= check.words();
    }
    return checks;
  }
}
