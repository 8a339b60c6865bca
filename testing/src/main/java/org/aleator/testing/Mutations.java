package org.aleator.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Seeded damage to well-formed input. */
final class Mutations {
  /** What tempts a parser to overflow, to recurse, or to believe a length. */
  private static final List<String> BAIT = List.of(
      "0",
      "-1",
      "2147483647",
      "-2147483648",
      "9223372036854775807",
      "99999999999999999999",
      "1e999999999",
      "1e-999999999",
      "NaN",
      "Infinity",
      "null",
      "\r\n",
      "\n",
      "\0",
      "\"",
      ",",
      " ",
      "\uFEFF",
      "\u0663",
      "[".repeat(20_000),
      "{\"a\":".repeat(5_000),
      "9".repeat(20_000),
      " ".repeat(20_000));

  private final Random random;

  Mutations(long seed) {
    random = new Random(seed);
  }

  /** One of the samples after one to four edits. */
  byte[] next(List<byte[]> samples) {
    byte[] input = oneOf(samples);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(input.length + 1);
      int rest = input.length - from;
      int cut = random.nextInt(10) == 0 ? rest : Math.min(rest, random.nextInt(5));
      var edited = new ByteArrayOutputStream();
      edited.write(input, 0, from);
      edited.writeBytes(patch(cut, samples));
      edited.write(input, from + cut, rest - cut);
      input = edited.toByteArray();
    }
    return input;
  }

  private byte[] patch(int cut, List<byte[]> samples) {
    var patch = new ByteArrayOutputStream();
    switch (random.nextInt(6)) {
      case 0 -> {} // a deletion
      case 1 -> patch.writeBytes(oneOf(BAIT).getBytes(UTF_8));
      case 2 -> {
        byte[] donor = oneOf(samples);
        int from = random.nextInt(donor.length + 1);
        patch.write(donor, from, random.nextInt(Math.min(64, donor.length - from) + 1));
      }
      case 3 -> random.ints(cut, 0, 256).forEach(patch::write);
      case 4 -> random.ints(cut, '0', '9' + 1).forEach(patch::write);
      default -> random.ints(cut, 0, 2).map(top -> top << 7 | 0x7f).forEach(patch::write);
    }
    return patch.toByteArray();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
