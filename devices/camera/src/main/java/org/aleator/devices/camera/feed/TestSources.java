package org.aleator.devices.camera.feed;

/** Discloses frames that others can know: replays and virtual cameras. */
final class TestSources {
  private TestSources() {}

  static String label(String origin) {
    return origin + " (TEST SOURCE, not secret)";
  }

  static void warn(String description) {
    System.getLogger("org.aleator.devices.camera")
        .log(System.Logger.Level.WARNING, "Camera frames come from " + description);
  }
}
