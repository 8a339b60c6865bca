package org.aleator.conformance.report;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalLong;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.json.JsonObject;

/** What every report says of its data: what it was, and how much of it was judged. */
record InputAccount(String sentence, JsonObject json, OptionalLong bitsLeftOver) {
  static InputAccount of(Input input, String name, boolean generated, long usedBits)
      throws IOException {
    OptionalLong total = input.totalBits();
    OptionalLong left = total.isPresent() ? OptionalLong.of(total.getAsLong() - usedBits) : total;
    String sentence = "Judged " + amount(usedBits) + " of " + name + ", read as " + input
        + rest(left, generated) + ".";
    JsonObject json = new JsonObject()
        .put("source", name)
        .put("encoding", input.encoding().name().toLowerCase(Locale.ROOT))
        .put("bitsUsed", usedBits)
        .put("bitsLeftOver", left);
    return new InputAccount(sentence, json, left);
  }

  private static String rest(OptionalLong left, boolean generated) {
    if (left.isEmpty()) {
      return generated ? "" : "; anything after that was not judged";
    }
    return "; " + (left.getAsLong() == 0 ? "nothing was" : amount(left.getAsLong())) + " left over";
  }

  private static String amount(long bits) {
    long count = bits % 8 == 0 ? bits / 8 : bits;
    return String.format(
        Locale.ROOT, "%,d %s%s", count, bits % 8 == 0 ? "byte" : "bit", count == 1 ? "" : "s");
  }
}
