package org.aleator.cli.judge;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.JudgingReport;
import org.aleator.conformance.sts.Sts;
import org.aleator.conformance.sts.StsCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sts", description = "Run the 15 tests of NIST SP 800-22.", sortOptions = false)
final class StsCommand extends JudgeCommand {
  private static final int USUAL_STREAMS = 100;

  @Option(
      names = "--length",
      paramLabel = "BITS",
      description = "The bits in a stream. Default: 1000000, or all the data if there is less.")
  private @Nullable Integer length;

  @Option(
      names = "--streams",
      paramLabel = "N",
      description =
          "The number of streams. Default: all that the data holds, or 100 from an algorithm or a server.")
  private @Nullable Integer streams;

  @Option(
      names = "--exact",
      description = "Compute p-values from exact probabilities instead of NIST's approximate ones.")
  private boolean exact;

  private final Map<StsCheck, Integer> blockLengths = new EnumMap<>(StsCheck.class);
  private Sts suite = Sts.standard();
  private long expectedStreams;

  StsCommand(Terminal terminal) {
    super(terminal);
  }

  @Option(names = "--block-frequency-m", paramLabel = "M", description = "Default: 128.")
  void blockFrequency(int bits) {
    blockLengths.put(StsCheck.BLOCK_FREQUENCY, bits);
  }

  @Option(names = "--non-overlapping-m", paramLabel = "M", description = "Default: 9.")
  void nonOverlapping(int bits) {
    blockLengths.put(StsCheck.NON_OVERLAPPING_TEMPLATE, bits);
  }

  @Option(names = "--overlapping-m", paramLabel = "M", description = "Default: 9.")
  void overlapping(int bits) {
    blockLengths.put(StsCheck.OVERLAPPING_TEMPLATE, bits);
  }

  @Option(names = "--approximate-entropy-m", paramLabel = "M", description = "Default: 10.")
  void approximateEntropy(int bits) {
    blockLengths.put(StsCheck.APPROXIMATE_ENTROPY, bits);
  }

  @Option(names = "--serial-m", paramLabel = "M", description = "Default: 16.")
  void serial(int bits) {
    blockLengths.put(StsCheck.SERIAL, bits);
  }

  @Option(names = "--linear-complexity-m", paramLabel = "M", description = "Default: 500.")
  void linearComplexity(int bits) {
    blockLengths.put(StsCheck.LINEAR_COMPLEXITY, bits);
  }

  @Override
  long prepare() {
    blockLengths.forEach((test, bits) -> suite = suite.withBlockLength(test, bits));
    suite = exact ? suite.withExactConstants() : suite;
    suite = length == null ? suite : suite.withLength(length);
    suite = streams == null ? suite : suite.withStreams(streams);
    long bits = length == null ? Sts.STANDARD_LENGTH : length;
    long count = streams == null ? USUAL_STREAMS : streams;
    expectedStreams = streams == null ? source.expectedBytes(count * bits / 8) * 8 / bits : count;
    return (count * bits + 7) / 8;
  }

  @Override
  JudgingReport judge(Input input) throws IOException {
    try (Progress progress = new Progress(terminal, "streams", expectedStreams)) {
      return source
          .judge(input)
          .sts(
              suite,
              /* keepPValues= */ format.isJson(),
              stream -> {
                if (expectedStreams > 1) {
                  progress.advance(1);
                }
              });
    }
  }
}
