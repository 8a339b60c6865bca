package org.aleator.conformance.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.json.JsonObject;

/** What every report says of its data: what it was, and how much of it was judged. */
record InputAccount(
    String sentence,
    JsonObject json,
    OptionalLong bitsLeftOver,
    List<String> warnings,
    Provenance provenance) {
  static InputAccount of(Input input, String name, boolean generated, long usedBits)
      throws IOException {
    OptionalLong total = input.totalBits();
    OptionalLong left = total.isPresent() ? OptionalLong.of(total.getAsLong() - usedBits) : total;
    Provenance provenance = Provenance.now(input.digest());
    String sentence = "Judged " + amount(usedBits) + " of " + name + ", read as " + input
        + rest(left, generated) + ".";
    JsonObject json = new JsonObject()
        .put("source", name)
        .put("encoding", input.encoding().name().toLowerCase(Locale.ROOT))
        .put("bitsUsed", usedBits)
        .put("bitsLeftOver", left)
        .put("readAs", input.toString())
        .put("warnings", input.warnings())
        .put("sha256", provenance.digest().sha256())
        .put("sha256Bytes", provenance.digest().bytes());
    return new InputAccount(sentence, json, left, input.warnings(), provenance);
  }

  /** Returns the lines that close a text report, and open a page. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(sentence));
    warnings.forEach(warning -> lines.add("Warning: " + warning + "."));
    lines.add(provenance.sentence());
    return lines;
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
