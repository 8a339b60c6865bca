package org.aleator.cli.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.conformance.entropy.Restart;
import org.aleator.conformance.input.Encoding;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.JudgingReport;
import org.aleator.conformance.report.NoiseSamples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "entropy",
    description = {
      "Estimate the min-entropy of a noise source by NIST SP 800-90B.",
      "An algorithm or a server is asked for a million samples, unless --bytes says otherwise."
    })
final class EntropyCommand extends JudgeCommand {
  @Option(
      names = "--bits",
      paramLabel = "N",
      required = true,
      description =
          "The bits to assess in each sample, 1 to 8: the lowest, unless --sample-bits chooses others. A sample is a byte, unless --sample-width says otherwise.")
  private int bits;

  @Option(
      names = "--packed",
      description =
          "Samples are packed with no padding, instead of one in each byte. Text of 0s and 1s is always read this way.")
  private boolean packed;

  @Option(
      names = "--claim",
      paramLabel = "H",
      description = "Fail if the estimate is below H bits per sample.")
  private @Nullable Double claim;

  @Option(
      names = "--restart",
      paramLabel = "FILE",
      description =
          "Run the restart test on this file of 1,000 restarts of 1,000 samples each. It tests --claim if given, and otherwise the estimate.")
  private @Nullable Path restarts;

  EntropyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  long prepare() {
    if (bits > 8) {
      throw Failure.badInput(
          "--bits must lie in [1, 8], but was " + bits + "; for wider samples give"
              + " their stored width with --sample-width, and assess up to 8 of their bits");
    }
    Bounds.check("--bits", bits, 1, 8);
    if (claim != null && !(claim > 0 && claim <= bits)) {
      throw Failure.badInput("--claim must lie in (0, " + bits + "], but was " + claim);
    }
    return MinEntropy.STANDARD_SAMPLES / 8L * bits;
  }

  @Override
  boolean reads(Path file) throws IOException {
    return super.reads(file) || InputOptions.isSame(restarts, file);
  }

  @Override
  void announce(Input input, String name) throws IOException {
    super.announce(isPacked(input) ? input : input.asSamples(bits), name);
  }

  @Override
  JudgingReport judge(Input input) throws IOException {
    boolean bitByBit = isPacked(input) || source.isGenerated();
    byte[] samples =
        samples(input, bitByBit, MinEntropy.MAX_BITS / bits, "take fewer with --bytes N");
    NoiseSamples noise = NoiseSamples.of(samples, bits, bitByBit);
    noise = claim == null ? noise : noise.withClaim(claim);
    noise = restarts == null ? noise : noise.withRestarts(restartSamples(restarts));
    return source.judge(input).entropy(noise);
  }

  private byte[] restartSamples(Path file) throws IOException {
    try (Input input = source.read(terminal, file)) {
      announce(input, InputOptions.name(file));
      return samples(
          input, isPacked(input), Restart.SIDE * Restart.SIDE, "--restart takes exactly that many");
    }
  }

  private byte[] samples(Input input, boolean bitByBit, int most, String cure) throws IOException {
    byte[] samples = MinEntropy.readSamples(input, bits, bitByBit, most + 1);
    if (samples.length > most) {
      throw Failure.badInput(
          String.format(Locale.ROOT, "too much data: more than %,d samples; %s", most, cure));
    }
    return samples;
  }

  private boolean isPacked(Input input) {
    return packed || input.encoding() == Encoding.BITS;
  }
}
