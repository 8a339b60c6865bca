package org.aleator.cli.camera;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.entropy.Assessment;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.devices.camera.driver.Control;
import org.aleator.devices.camera.feed.Feed;
import org.aleator.devices.camera.feed.Survey;
import org.aleator.devices.camera.noise.Exposure;
import org.aleator.devices.camera.noise.Frame;
import org.aleator.devices.camera.noise.Refusal;
import org.aleator.devices.camera.noise.Thinning;
import org.jspecify.annotations.Nullable;

/** What {@code camera check} found. A part is null if the check ended before it was measured. */
record CheckReport(
    int formatVersion,
    String camera,
    String format,
    @Nullable String size,
    List<Control> controls,
    int frames,
    @Nullable Exposure darkness,
    @Nullable Noise noise,
    @Nullable Entropy entropy,
    boolean usable,
    @Nullable String fault,
    @Nullable String reason) {

  record Noise(double levels, double neighbourCorrelation) {}

  record Entropy(double measured, double credited, int stride, int samples, String estimator) {}

  /** Takes a feed that is still open, since closing it restores its controls. */
  static CheckReport of(Feed feed, Survey survey) {
    Optional<Refusal> refusal = survey.refusal();
    Entropy entropy = refusal.isPresent() ? null : measure(survey);
    String reason = refusal.map(Refusal::getMessage).orElse(shortfall(entropy));
    return new CheckReport(
        1,
        feed.description(),
        feed.format(),
        survey.frame().map(Frame::size).orElse(null),
        feed.controls(),
        survey.frames(),
        survey.frame().map(Exposure::of).orElse(null),
        survey
            .noise()
            .map(noise -> new Noise(noise.pixelNoise(), noise.neighbourCorrelation(1)))
            .orElse(null),
        entropy,
        reason == null,
        refusal.map(r -> r.fault().name().toLowerCase(Locale.ROOT)).orElse(null),
        reason);
  }

  private static @Nullable Entropy measure(Survey survey) {
    byte[] samples = survey.samples();
    if (samples.length < MinEntropy.MIN_SAMPLES) {
      return null;
    }
    Thinning thinning = survey.thinning().orElseThrow();
    Assessment assessment = MinEntropy.assess(samples, 2);
    return new Entropy(
        assessment.assessed(),
        thinning.credit(),
        thinning.stride(),
        samples.length,
        assessment.weakest().title());
  }

  private static @Nullable String shortfall(@Nullable Entropy entropy) {
    if (entropy == null) {
      return "there are too few samples to measure; use more frames, or larger ones";
    }
    return entropy.measured() >= entropy.credited()
        ? null
        : "the noise holds less entropy than it is credited with; raise the gain, or use another"
            + " camera";
  }

  void print(Terminal terminal) throws IOException {
    terminal.println("Camera       " + Terminal.printable(camera));
    if (size != null) {
      terminal.printLine("Format       %s, %s, %d frames tested", format, size, frames);
    }
    if (controls.isEmpty()) {
      terminal.println("Controls     none set");
    }
    for (Control control : controls) {
      terminal.printLine(
          "Control      %s %d (was %d%s)",
          control.name(),
          control.granted(),
          control.original(),
          control.granted() == control.requested() ? "" : ", asked for " + control.requested());
    }
    if (darkness != null) {
      terminal.printLine(
          "Darkness     mean level %.1f of %d, unevenness %.1f, %.0f%% black, %.0f%% white",
          darkness.mean(),
          darkness.fullScale(),
          darkness.unevenness(),
          100 * darkness.floorShare(),
          100 * darkness.ceilingShare());
    }
    if (noise != null) {
      terminal.printLine(
          "Noise        %.2f levels, neighbour correlation %.2f",
          noise.levels(), noise.neighbourCorrelation());
    }
    if (entropy == null) {
      terminal.println("Min-entropy  not measured");
    } else {
      terminal.printLine(
          "Min-entropy  %.3f bits a sample (%s, %,d samples)",
          entropy.measured(), entropy.estimator(), entropy.samples());
      terminal.printLine(
          "Credit       %.3f bits a sample, from 1 pixel in %d",
          entropy.credited(), entropy.stride() * entropy.stride());
    }
    terminal.println("Verdict      "
        + (reason == null ? "usable" : "not usable: " + Terminal.printable(reason)));
  }
}
