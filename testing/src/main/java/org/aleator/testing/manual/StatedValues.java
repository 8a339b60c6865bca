package org.aleator.testing.manual;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the values that a Java block's trailing comments state. */
public final class StatedValues {
  private static final String NUMBER = "-?\\d+(?:,\\d{3})*(?:\\.\\d+)?(?:[eE][-+]?\\d+)?";
  private static final Pattern STATED = Pattern.compile(
      "(.*\\S) +// (" + NUMBER + "|\"[^\"]*\"|true|false|\\[.*?\\]+)(?:[,:;]?| .*|[,:;] .*)");
  private static final Pattern DECLARED = Pattern.compile(" *[\\w.<>\\[\\], ]+ (\\w+) = .*;");
  private static final Pattern PRINTED = Pattern.compile(" *System\\.out\\.println\\((.*)\\);");

  private StatedValues() {}

  /** A block with its checks put in, and what each writes to standard error when it passes. */
  record Checked(String code, List<String> receipts) {}

  static Checked addTo(String code) {
    List<String> lines = new ArrayList<>();
    List<String> receipts = new ArrayList<>();
    for (String line : code.lines().toList()) {
      Matcher stated = STATED.matcher(line);
      if (!stated.matches()) {
        lines.add(line);
        continue;
      }
      String receipt = "checked the value on line " + (lines.size() + 1) + ".";
      String check = "%s.check(\"%s\", \"%s\", "
          .formatted(StatedValues.class.getName(), receipt, stated.group(2).replace("\"", "\\\""));
      Matcher printed = PRINTED.matcher(stated.group(1));
      Matcher declared = DECLARED.matcher(stated.group(1));
      if (printed.matches()) {
        lines.add("System.out.println(" + check + printed.group(1) + "));");
      } else if (declared.matches()) {
        lines.add(declared.group() + " " + check + declared.group(1) + ");");
      } else {
        throw new AssertionError("a stated value needs a declaration or a println on its own line;"
            + " otherwise start the comment with a word: " + line);
      }
      receipts.add(receipt);
    }
    return new Checked(String.join("\n", lines), receipts);
  }

  /** Returns the value if it is the stated one, to the digits shown. */
  public static @Nullable Object check(String receipt, String stated, @Nullable Object value) {
    String wrapped = Arrays.deepToString(new @Nullable Object[] {value});
    String actual = wrapped.substring(1, wrapped.length() - 1);
    if (!agree(stated, actual)) {
      throw new AssertionError("the page says " + stated + ", but the value is " + actual);
    }
    System.err.println(receipt);
    return value;
  }

  private static boolean agree(String stated, String actual) {
    if (stated.startsWith("\"")) {
      return stated.equals('"' + actual + '"');
    }
    if (stated.startsWith("[")) {
      String[] items = stated.split("(?<=[\\[\\]])|(?=[\\[\\]])|, ", -1);
      String[] others = actual.split("(?<=[\\[\\]])|(?=[\\[\\]])|, ", -1);
      boolean all = items.length == others.length;
      for (int i = 0; all && i < items.length; i++) {
        all = sameItem(items[i], others[i]);
      }
      return all;
    }
    return sameItem(stated, actual);
  }

  private static boolean sameItem(String stated, String actual) {
    if (!stated.matches(NUMBER) || !actual.matches(NUMBER)) {
      return stated.equals(actual);
    }
    BigDecimal shown = new BigDecimal(stated.replace(",", ""));
    BigDecimal distance =
        shown.subtract(new BigDecimal(actual.replace(",", ""))).abs();
    return distance.add(distance).compareTo(shown.ulp()) <= 0;
  }
}
