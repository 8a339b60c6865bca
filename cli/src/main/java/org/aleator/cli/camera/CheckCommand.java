package org.aleator.cli.camera;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.entropy.Assessment;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.devices.camera.CameraCheck;
import org.aleator.devices.camera.CameraCheck.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Test a covered camera and measure its min-entropy. Exit with 1 if it is unusable.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin
  private CameraOptions camera;

  @Mixin
  private ReportFormat format;

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Write the noise and its histogram as a PNG.")
  private @Nullable Path picture;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return CameraOptions.OPTIONS.run(this::check);
  }

  private int check() throws IOException {
    if (picture != null) {
      AtomicFile.checkWritable(picture);
    }
    CameraCheck check = CameraCheck.run(camera.settings(), CheckCommand::estimate);
    CheckReport report = CheckReport.of(check);
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
    } else {
      terminal.printReport(out -> report.print(terminal));
    }
    if (picture != null) {
      Optional<int[][]> noise = check.change();
      if (noise.isPresent()) {
        Pictures.write(picture, Pictures.ofNoise(noise.get()));
      } else {
        terminal.say(picture + " was not written, because there were no two frames to compare");
      }
    }
    return check.usable() ? 0 : Failure.TEST_FAILED;
  }

  private static Optional<Estimate> estimate(byte[] samples) {
    if (samples.length < MinEntropy.MIN_SAMPLES) {
      return Optional.empty();
    }
    Assessment assessment = MinEntropy.assess(samples, 2);
    return Optional.of(new Estimate(assessment.assessed(), assessment.weakest().title()));
  }
}
