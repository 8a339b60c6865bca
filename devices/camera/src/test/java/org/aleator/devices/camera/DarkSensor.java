package org.aleator.devices.camera;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.aleator.testing.ReferenceData;
import org.aleator.testing.camera.Film;

/** Two real covered sensors, each with a synthetic twin that needs no reference data. */
enum DarkSensor {
  IDEAL,
  IDEAL_QUIET,
  REAL_CCD,
  REAL_CMOS;

  static final int WIDTH = 160;
  static final int HEIGHT = 120;
  static final int FRAMES = 32;

  private static final Map<DarkSensor, Film> FILMS = new EnumMap<>(DarkSensor.class);

  Film film() throws IOException {
    if (!FILMS.containsKey(this)) {
      SplittableRandom random = new SplittableRandom(16);
      Film film = switch (this) {
        case IDEAL -> Film.sensor(WIDTH, HEIGHT, FRAMES, 1);
        case IDEAL_QUIET ->
          Film.paint(WIDTH, HEIGHT, FRAMES, (t, x, y) -> 3 + random.nextGaussian() / 3);
        case REAL_CCD -> real("emva-ccd-12bit");
        case REAL_CMOS -> real("emva-cmos-8bit");
      };
      FILMS.put(this, film);
    }
    return FILMS.get(this);
  }

  private static Film real(String set) throws IOException {
    return Film.read(ReferenceData.path("data/camera/" + set + "/dark"), WIDTH, HEIGHT, FRAMES);
  }
}
