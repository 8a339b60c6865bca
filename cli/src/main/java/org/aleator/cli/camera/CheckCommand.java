package org.aleator.cli.camera;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.Feed;
import org.aleator.devices.camera.feed.Survey;
import org.aleator.devices.camera.noise.Difference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Tests a covered camera and measures its min-entropy. Exits 1 if it is unusable.")
final class CheckCommand implements Callable<Integer> {
  /** Ten seconds of video, in which even 160x120 gives a million samples unless it is thinned. */
  private static final int MOST_FRAMES = 300;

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
    Settings settings = camera.settings();
    Survey survey;
    CheckReport report;
    try (Feed feed = Feed.of(settings)) {
      survey = Survey.of(feed, MinEntropy.STANDARD_SAMPLES, MOST_FRAMES, settings.timeout());
      report = CheckReport.of(feed, survey);
    }
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
    } else {
      terminal.printReport(out -> report.print(terminal));
    }
    if (picture != null) {
      Optional<Difference> noise = survey.noise();
      if (noise.isPresent()) {
        Pictures.write(picture, Pictures.ofNoise(noise.get()));
      } else {
        terminal.say(picture + " was not written, because there were no two frames to compare");
      }
    }
    return report.usable() ? 0 : Failure.TEST_FAILED;
  }
}
