package org.aleator.generators.foreign;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A call as Python or R writes it. Its arguments lose their keywords. A list is a call named "c",
 * and the other arguments are a BigInteger, Double, Boolean, String or byte[].
 */
record ForeignCall(String text, String name, List<Object> arguments) {
  static ForeignCall parse(String text) {
    int open = text.indexOf('(');
    return new ForeignCall(text, text.substring(0, open), split(text.substring(open + 1)));
  }

  double number(int index) {
    return ((Number) arguments.get(index)).doubleValue();
  }

  /** Reads arguments up to the bracket that ends the text. */
  private static List<Object> split(String text) {
    List<Object> arguments = new ArrayList<>();
    for (int i = 0, from = 0, depth = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (i > from && (depth < 0 || (depth == 0 && c == ','))) {
        String argument = text.substring(from, i);
        arguments.add(value(argument.substring(argument.indexOf('=') + 1).strip()));
        from = i + 1;
      }
    }
    return arguments;
  }

  private static Object value(String text) {
    if (text.endsWith("'")) {
      String content = text.substring(text.indexOf('\'') + 1, text.length() - 1);
      return text.startsWith("b") ? content.getBytes(StandardCharsets.UTF_8) : content;
    } else if (text.endsWith("]")) {
      return new ForeignCall(text, "c", split(text.substring(1)));
    } else if (text.endsWith(")")) {
      return parse(text);
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.parseBoolean(text);
    } else if (text.startsWith("0x") && !text.contains("p")) {
      return new BigInteger(text.substring(2), 16);
    }
    return text.contains(".") || text.contains("e") ? Double.valueOf(text) : new BigInteger(text);
  }
}
