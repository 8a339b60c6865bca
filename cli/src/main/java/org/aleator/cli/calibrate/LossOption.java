package org.aleator.cli.calibrate;

import java.util.Locale;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.calibration.CalibrationLoss;
import picocli.CommandLine.Option;

/** The option that says which errors a fit minimises. */
final class LossOption {
  @Option(
      names = "--loss",
      paramLabel = "NAME",
      description = "The errors to minimise: volatility (the default), price or relative-price.")
  private String name = "volatility";

  CalibrationLoss loss() {
    return Stream.of(CalibrationLoss.values())
        .filter(loss -> loss.name().replace('_', '-').equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Failure.badInput(
            "--loss must be volatility, price or relative-price, but was " + name));
  }

  String name() {
    return name.toLowerCase(Locale.ROOT);
  }
}
