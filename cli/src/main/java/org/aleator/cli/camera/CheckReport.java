package org.aleator.cli.camera;

import java.io.IOException;
import java.util.List;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.camera.CameraCheck;
import org.aleator.devices.camera.CameraCheck.Control;
import org.aleator.devices.camera.CameraCheck.Darkness;
import org.aleator.devices.camera.CameraCheck.Entropy;
import org.aleator.devices.camera.CameraCheck.Noise;
import org.jspecify.annotations.Nullable;

/** A {@link CameraCheck} as text, and as JSON with null for what was not measured. */
record CheckReport(
    int formatVersion,
    String camera,
    String format,
    @Nullable String size,
    @Nullable String liveSize,
    List<Control> controls,
    int frames,
    @Nullable Darkness darkness,
    @Nullable Noise noise,
    @Nullable Entropy entropy,
    boolean usable,
    @Nullable String fault,
    @Nullable String reason) {

  static CheckReport of(CameraCheck check) {
    return new CheckReport(
        1,
        check.camera(),
        check.format(),
        check.size().orElse(null),
        check.liveSize().orElse(null),
        check.controls(),
        check.frames(),
        check.darkness().orElse(null),
        check.noise().orElse(null),
        check.entropy().orElse(null),
        check.usable(),
        check.fault().orElse(null),
        check.reason().orElse(null));
  }

  void print(Terminal terminal) throws IOException {
    terminal.println("Camera       " + Terminal.printable(camera));
    if (size != null) {
      terminal.printLine("Format       %s, %s, %d frames tested", format, size, frames);
    }
    if (liveSize != null && !liveSize.equals(size)) {
      terminal.printLine("Borders      left out, which leaves %s", liveSize);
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
          "Credit       %.3f bits a sample, from 1 pixel in %d%s",
          entropy.credited(),
          entropy.stride() * entropy.stride(),
          entropy.frameStride() == 1 ? "" : " and 1 frame in " + entropy.frameStride());
    }
    terminal.println("Verdict      "
        + (reason == null ? "usable" : "not usable: " + Terminal.printable(reason)));
  }
}
