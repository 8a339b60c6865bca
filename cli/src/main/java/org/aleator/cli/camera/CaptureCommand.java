package org.aleator.cli.camera;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraCapture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "capture", description = "Save noise samples for assessment, or frames to replay.")
final class CaptureCommand implements Callable<Integer> {
  private static final int USUAL_FRAMES = 64;
  private static final int MOST_FRAMES = 100_000;
  private static final int MOST_SAMPLES = 1_000_000_000;

  private final Terminal terminal;

  @Mixin
  private CameraOptions camera;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "Save two-bit samples, one per byte, as they are before hashing.")
  private @Nullable Path samples;

  @Option(
      names = "--undifferenced",
      description = "With --samples: the two low bits of every pixel, untested.")
  private boolean undifferenced;

  @Option(
      names = "--frames",
      paramLabel = "DIR",
      description = "Save untested frames as PNG files, in a new or empty folder.")
  private @Nullable Path frames;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many samples (default 1000000) or frames (default 64).")
  private @Nullable Long count;

  CaptureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return CameraOptions.OPTIONS.run(this::capture);
  }

  private int capture() throws IOException {
    Settings settings = camera.settings();
    if (samples != null && frames == null) {
      saveSamples(settings, samples, count(MinEntropy.STANDARD_SAMPLES, MOST_SAMPLES));
    } else if (frames != null && samples == null && !undifferenced) {
      saveFrames(settings, frames, count(USUAL_FRAMES, MOST_FRAMES));
    } else {
      throw Failure.badInput("give either --samples FILE [--undifferenced] or --frames DIR");
    }
    return 0;
  }

  private int count(int usual, int most) {
    return count == null ? usual : (int) Bounds.check("--count", count, 1, most);
  }

  private void saveSamples(Settings settings, Path file, int wanted) throws IOException {
    boolean piped = file.toString().equals("-");
    if (!piped) {
      AtomicFile.checkWritable(file);
    } else if (terminal.outIsTerminal()) {
      throw Failure.badInput("raw samples would garble the terminal; name a file, or use a pipe");
    }
    byte[] values = undifferenced
        ? CameraCapture.lowBits(settings, wanted)
        : CameraCapture.samples(settings, wanted);
    if (values.length < wanted) {
      throw ended(values.length + " samples");
    }
    if (piped) {
      terminal.out().write(values);
    } else {
      AtomicFile.write(file, out -> out.write(values));
      terminal.say("saved " + wanted + " samples; assess them with: aleator test entropy " + file
          + " --bits 2");
    }
  }

  private void saveFrames(Settings settings, Path folder, int wanted) throws IOException {
    checkUnused(folder);
    List<BufferedImage> taken;
    try (Progress progress = new Progress(terminal, "Capturing", wanted)) {
      taken = CameraCapture.frames(settings, wanted, () -> progress.advance(1));
    }
    if (taken.size() < wanted) {
      throw ended(taken.size() + " frames");
    }
    Files.createDirectories(folder);
    for (int i = 0; i < wanted; i++) {
      Pictures.write(folder.resolve(String.format(Locale.ROOT, "%05d.png", i)), taken.get(i));
    }
    terminal.say("saved " + wanted + " frames; replay them as the device replay:" + folder);
  }

  private static void checkUnused(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      AtomicFile.checkWritable(folder);
      return;
    }
    try (Stream<Path> held = Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
      if (held.findAny().isPresent()) {
        throw Failure.badInput(
            folder + " exists and is not an empty folder; name a new or empty one");
      }
    }
  }

  private static Failure ended(String amount) {
    return Failure.badInput("the replay ended after " + amount + "; lower --count");
  }
}
