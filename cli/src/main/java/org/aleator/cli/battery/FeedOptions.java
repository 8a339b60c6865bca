package org.aleator.cli.battery;

import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.Set;
import org.aleator.cli.terminal.Failure;
import org.aleator.conformance.battery.Feed;
import org.aleator.conformance.battery.Feed.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which bytes a battery gets. */
final class FeedOptions {
  @Option(
      names = {"-b", "--byte-order"},
      paramLabel = "ORDER",
      description = "LITTLE_ENDIAN or BIG_ENDIAN (default: this machine's, as batteries expect).")
  private ByteOrder order = ByteOrder.nativeOrder();

  @Option(
      names = {"-r", "--reverse-bits"},
      description = "Reverse the bits of each output.")
  private boolean reversed;

  @Option(names = "--raw64", description = "Send 64-bit words. Only for 64-bit generators.")
  private boolean raw64;

  @Option(names = "--low-bits", description = "Send only the low half of 64-bit outputs.")
  private boolean lowBits;

  @Option(names = "--high-bits", description = "Send only the high half of 64-bit outputs.")
  private boolean highBits;

  @Option(
      names = "--source64",
      paramLabel = "WORDS",
      description = "What 64-bit generators send: LO_HI (default), HI_LO, LO, HI, INT or LONG.")
  private @Nullable Words source64;

  @SuppressWarnings("unused") // Commons RNG's command lines have it, and it changes no result.
  @Option(names = "--buffer-size", hidden = true)
  private int bufferSize;

  Feed feed(TestedAlgorithm subject) {
    Words words = words();
    if (subject.wordBits() == Long.SIZE) {
      return new Feed(words, order, reversed);
    }
    if (words == Words.LONG) {
      throw Failure.badInput(subject.name() + " has no 64-bit output; drop --raw64, or give "
          + "--list the output of 'aleator stress list --provider long'");
    }
    return new Feed(Words.INT, order, reversed);
  }

  private Words words() {
    Set<Words> asked = EnumSet.noneOf(Words.class);
    if (source64 != null) {
      asked.add(source64);
    }
    if (raw64) {
      asked.add(Words.LONG);
    }
    if (lowBits) {
      asked.add(Words.LO);
    }
    if (highBits) {
      asked.add(Words.HI);
    }
    if (asked.size() > 1) {
      throw Failure.badInput("give only one of --raw64, --low-bits, --high-bits and --source64");
    }
    return asked.stream().findFirst().orElse(Words.LO_HI);
  }
}
