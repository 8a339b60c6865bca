package org.aleator.conformance.json;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A JSON object whose members keep their order. It is written indented, a value to a line. */
public final class JsonObject {
  /** An array that is too long to hold in memory, of elements that are JSON text already. */
  public interface StoredArray {
    /** Returns the elements from the first. */
    Iterator<String> elements() throws IOException;
  }

  private static final String ESCAPED = "\"\\\b\f\n\r\t";
  private static final String ESCAPES = "\"\\bfnrt";

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /**
   * Adds null, a string, a boolean, a finite number, an optional number, an object, a stored array
   * or a list of these.
   */
  public JsonObject put(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Adds the members of another object. */
  public JsonObject putAll(JsonObject other) {
    members.putAll(other.members);
    return this;
  }

  /** Writes the object and a line end, and flushes. */
  public void writeTo(Writer out) throws IOException {
    write(this, "\n", out);
    out.append('\n').flush();
  }

  /** {@code newLine} holds the indentation of the line on which the value starts. */
  private static void write(@Nullable Object value, String newLine, Writer out) throws IOException {
    String inner = newLine + "  ";
    if (value instanceof JsonObject object) {
      writeAll(object.members.entrySet().iterator(), "{}", newLine, out, member -> {
        out.write(quote(member.getKey()) + ": ");
        write(member.getValue(), inner, out);
      });
    } else if (value instanceof List<?> list) {
      writeAll(list.iterator(), "[]", newLine, out, element -> write(element, inner, out));
    } else if (value instanceof StoredArray array) {
      writeAll(array.elements(), "[]", newLine, out, out::write);
    } else {
      out.write(scalar(value));
    }
  }

  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private static <T> void writeAll(
      Iterator<T> items, String brackets, String newLine, Writer out, ItemWriter<T> writer)
      throws IOException {
    out.write(brackets.charAt(0));
    String separator = "";
    while (items.hasNext()) {
      out.write(separator + newLine + "  ");
      writer.write(items.next());
      separator = ",";
    }
    out.write((separator.isEmpty() ? "" : newLine) + brackets.charAt(1));
  }

  private static String scalar(@Nullable Object value) {
    if (value instanceof String text) {
      return quote(text);
    } else if (value instanceof OptionalDouble number) {
      return scalar(number.isPresent() ? number.getAsDouble() : null);
    } else if (value instanceof OptionalLong number) {
      return scalar(number.isPresent() ? number.getAsLong() : null);
    } else if (value == null
        || value instanceof Boolean
        || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return String.valueOf(value);
    }
    throw new IllegalArgumentException("JSON cannot hold " + value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ESCAPED.indexOf(c) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (c < ' ' || c == '\u2028' || c == '\u2029') { // JavaScript ends lines at these two.
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
