package org.aleator.cli.qcicada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.qcicada.Config;
import org.aleator.devices.qcicada.Config.Switch;
import org.aleator.devices.qcicada.QCicada;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows a unit's configuration, after changing the fields that were given. */
@Command(
    name = "config",
    description = "Show or change the configuration, which the unit keeps after the command.",
    sortOptions = false)
final class ConfigCommand extends UnitCommand {
  private static final String SWITCHES = "start-up-test, auto-calibration, repetition-count-test,"
      + " adaptive-proportion-test, bit-count-test, generate-after-failure";

  @Option(
      names = "--secure",
      description =
          "Set what QCicadaQRNG needs: conditioned output and every health test enforced.")
  private boolean secure;

  @Option(
      names = "--output-mode",
      paramLabel = "MODE",
      description = "conditioned, raw-noise or raw-samples.")
  private @Nullable String outputMode;

  @Option(
      names = "--on",
      split = ",",
      paramLabel = "SWITCH",
      description = "Switches to turn on, comma-separated: " + SWITCHES + ".")
  private List<String> on = new ArrayList<>();

  @Option(
      names = "--off",
      split = ",",
      paramLabel = "SWITCH",
      description = "Switches to turn off, named as for --on.")
  private List<String> off = new ArrayList<>();

  @Option(
      names = "--led-level",
      paramLabel = "LEVEL",
      description = "The LED's starting level, 0 to 100.")
  private @Nullable Float ledLevel;

  @Option(
      names = "--sample-bits",
      paramLabel = "N",
      description = "How many low bits of each sample are kept.")
  private @Nullable Integer sampleBits;

  @Option(
      names = "--hash-input-bytes",
      paramLabel = "N",
      description = "How many bytes the unit hashes into each digest.")
  private @Nullable Integer hashInputBytes;

  @Option(names = "--block-size", paramLabel = "N", description = "Size of a generated block.")
  private @Nullable Integer blockSize;

  @Option(
      names = "--calibration-target",
      paramLabel = "N",
      description = "The target value for auto-calibration.")
  private @Nullable Integer calibrationTarget;

  @Mixin
  private final ReportFormat format = new ReportFormat();

  ConfigCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    // A trial on a blank configuration finds bad options before the unit is touched.
    Config trial = changed(new Config(Config.Output.CONDITIONED, 0, Set.of(), 0, 0, 0, 0));
    if (secure && !trial.equals(trial.secured())) {
      throw Failure.badInput("--secure contradicts the other options; leave one of them out");
    }
    try (QCicada unit = open()) {
      Config before = unit.config();
      Config config = changed(before);
      if (!config.equals(before)) {
        unit.configure(config);
      }
      new Report()
          .add("outputMode", Spelling.of(config.output()))
          .add("on", switches(config, true))
          .add("off", switches(config, false))
          .add("ledLevel", config.ledLevel())
          .add("sampleBits", config.sampleBits())
          .add("hashInputBytes", config.hashInputBytes())
          .add("blockSize", config.blockSize())
          .add("calibrationTarget", config.calibrationTarget())
          .print(terminal, format);
      if (!config.equals(config.secured())) {
        terminal.say(
            "QCicadaQRNG refuses a unit in this configuration; run config --secure to fix that");
      }
    }
  }

  private Config changed(Config before) {
    Config base = secure ? before.secured() : before;
    if (ledLevel != null && !(ledLevel >= 0 && ledLevel <= 100)) {
      throw Failure.badInput("--led-level must lie in [0, 100], but was " + ledLevel);
    }
    Config config = new Config(
        outputMode == null
            ? base.output()
            : Words.parse("--output-mode", outputMode, Config.Output.class),
        Objects.requireNonNullElse(ledLevel, base.ledLevel()),
        base.switches(),
        field("--sample-bits", sampleBits, 0xff, base.sampleBits()),
        field("--hash-input-bytes", hashInputBytes, 0xff, base.hashInputBytes()),
        field("--block-size", blockSize, 0xffff, base.blockSize()),
        field("--calibration-target", calibrationTarget, 0xffff, base.calibrationTarget()));
    List<Switch> raised =
        on.stream().map(word -> Words.parse("--on", word, Switch.class)).toList();
    for (Switch each : raised) {
      config = config.with(each, true);
    }
    for (String word : off) {
      Switch each = Words.parse("--off", word, Switch.class);
      if (raised.contains(each)) {
        throw Failure.badInput(word + " is given to both --on and --off; choose one");
      }
      config = config.with(each, false);
    }
    return config;
  }

  private static int field(String option, @Nullable Integer given, int most, int present) {
    return given == null ? present : (int) Bounds.check(option, given, 0, most);
  }

  private static List<String> switches(Config config, boolean state) {
    return Arrays.stream(Switch.values())
        .filter(each -> config.switches().contains(each) == state)
        .map(Spelling::of)
        .toList();
  }
}
