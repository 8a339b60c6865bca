package org.aleator.devices.camera.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sets a camera's controls for the most noise, and puts them back. Controls outlive the process, so
 * they are also put back if the JVM ends first.
 */
public final class ControlTuning {
  private static final String BRIGHTNESS = "brightness";
  private static final int BRIGHTNESS_STEPS = 16;

  private record Change(ControlKnob knob, ControlChange control) {}

  private final Map<String, Change> changes = new LinkedHashMap<>();
  private @Nullable Thread exitHook;

  /** Sets a control, if the camera has it. Automatic modes must be turned off first. */
  public void set(String name, Optional<ControlKnob> knob, ToIntFunction<ControlKnob> value) {
    knob.ifPresent(present -> set(name, present, value.applyAsInt(present)));
  }

  private synchronized void set(String name, ControlKnob knob, int value) {
    Change earlier = changes.get(name);
    OptionalInt original = earlier != null
        ? OptionalInt.of(earlier.control().original())
        : knob.reader().get();
    // What cannot be read could not be put back.
    if (original.isPresent()) {
      watchForExit();
      knob.writer().accept(value);
      int granted = knob.reader().get().orElse(original.getAsInt());
      changes.put(
          name, new Change(knob, new ControlChange(name, original.getAsInt(), value, granted)));
    }
  }

  /** Raises gain to its maximum, and takes away sharpening and any brightness that a user added. */
  public void maximiseNoise(
      Optional<ControlKnob> gain,
      Optional<ControlKnob> sharpness,
      Optional<ControlKnob> brightness) {
    set("gain", gain, ControlKnob::maximum);
    set("sharpness", sharpness, ControlKnob::minimum);
    set(BRIGHTNESS, brightness, ControlKnob::standard);
  }

  /** Raises brightness by one step, and returns whether there was room for it. */
  public synchronized boolean brighten() {
    Change change = changes.get(BRIGHTNESS);
    if (change == null || change.control().requested() >= change.knob().maximum()) {
      return false;
    }
    ControlKnob knob = change.knob();
    long step = Math.max(1, ((long) knob.maximum() - knob.minimum()) / BRIGHTNESS_STEPS);
    set(BRIGHTNESS, knob, (int) Math.min(knob.maximum(), change.control().requested() + step));
    return true;
  }

  /** Returns the controls that are set. */
  public synchronized List<ControlChange> controls() {
    return changes.values().stream().map(Change::control).toList();
  }

  /** Puts every control back, the automatic modes last. */
  public synchronized void restore() {
    List<Change> undo = new ArrayList<>(changes.values());
    changes.clear();
    Collections.reverse(undo);
    try {
      undo.forEach(change -> change.knob().writer().accept(change.control().original()));
    } finally {
      stopWatching();
    }
  }

  private void stopWatching() {
    if (exitHook != null) {
      Thread hook = exitHook;
      exitHook = null;
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }
  }

  private void watchForExit() {
    if (exitHook == null) {
      Thread hook = CameraThreads.create(
          "aleator-camera-restore", this::restore, /* inheritsThreadLocals= */ false);
      exitHook = hook;
      unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
    }
  }

  private static void unlessExiting(Runnable changeHooks) {
    try {
      changeHooks.run();
    } catch (IllegalStateException exiting) {
      // The hooks are already running, and can no longer be changed.
    }
  }
}
