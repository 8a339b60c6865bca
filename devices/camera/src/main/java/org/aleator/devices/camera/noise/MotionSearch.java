package org.aleator.devices.camera.noise;

import org.jspecify.annotations.Nullable;

/**
 * Recognises part of an earlier frame at any other place in a later one of the same size.
 *
 * <p>A few patches of each frame's {@link FrameTexture} are kept, and indexed by their rows. A
 * patch has moved if it fits far better somewhere else than where it was taken. A sensor's fixed
 * pattern fits best in its own place, however strong or regular it is, and fresh noise fits
 * nowhere.
 */
final class MotionSearch {
  private static final int SIDE = Integer.SIZE;
  private static final int PATCHES_PER_FRAME = 8;

  /** Those of 256 frames. A {@code char} can number all their rows. */
  private static final int PATCHES = 2048;

  private static final int INDEX_BITS = 17;

  /** Only so many rows are searched, or more where a patch could fall between them. */
  private static final int SEARCHED_ROWS = 24;

  /** A row with fewer bits set would be found all over a quiet frame. */
  private static final int LEAST_DETAIL = 5;

  /** Frames with just the credited entropy differ at about 120 of a patch's 1,024 bits. */
  private static final int LEAST_MISFIT = 96;

  /** Fresh noise cannot halve the misfit, since a patch takes its own noise along. */
  private static final int BETTER_FIT = 4;

  /** Multiples of these powers of the plastic number spread evenly over a square. */
  private static final double ACROSS = 0.7548776662466927;

  private static final double DOWN = ACROSS * ACROSS;

  @SuppressWarnings("ArrayRecordComponent") // Patches are never compared as records.
  private record Patch(long frame, int x, int y, int[] rows) {}

  private final @Nullable Patch[] patches = new Patch[PATCHES];
  private final int[] stripsByHash = new int[1 << INDEX_BITS];
  private final char[] rowsByHash = new char[1 << INDEX_BITS];
  private long frames;

  /**
   * Refuses a frame that shows a kept patch in a new place, and otherwise keeps some of its own.
   */
  void add(SensorFrame frame, LiveArea area) throws NoiseRefusal {
    FrameTexture texture = new FrameTexture(frame);
    int rowsApart = Math.min(SIDE, frame.height() / SEARCHED_ROWS);
    for (int y = 0; y < texture.height(); y += rowsApart) {
      for (int x = 0; x <= texture.width() - SIDE; x++) {
        int strip = texture.strip(x, y);
        if (stripsByHash[hash(strip)] == strip && Integer.bitCount(strip) >= LEAST_DETAIL) {
          lookUp(strip, texture, x, y);
        }
      }
    }
    for (int i = 0; i < PATCHES_PER_FRAME; i++) {
      keep(frames * PATCHES_PER_FRAME + i, texture, area);
    }
    frames++;
  }

  private void lookUp(int strip, FrameTexture texture, int x, int y) throws NoiseRefusal {
    int entry = rowsByHash[hash(strip)];
    Patch patch = patches[entry / SIDE];
    int top = y - entry % SIDE;
    if (patch == null
        || top < 0
        || top + SIDE > texture.height()
        || (x == patch.x && top == patch.y)) {
      return;
    }
    int inPlace = misfit(patch, texture, patch.x, patch.y);
    if (inPlace >= LEAST_MISFIT && BETTER_FIT * misfit(patch, texture, x, top) <= inPlace) {
      throw NoiseFault.MOVING.shownBy(
          "part of frame %d came back in frame %d, %d pixels across and %d down",
          patch.frame + 1, frames + 1, x - patch.x, top - patch.y);
    }
    // It is a common row, and a regular pattern would have it compared all over every frame.
    stripsByHash[hash(strip)] = 0;
  }

  private static int misfit(Patch patch, FrameTexture texture, int x, int y) {
    int bits = 0;
    for (int row = 0; row < SIDE; row++) {
      bits += Integer.bitCount(patch.rows[row] ^ texture.strip(x, y + row));
    }
    return bits;
  }

  private void keep(long number, FrameTexture texture, LiveArea area) {
    int size = SIDE + FrameTexture.REACH;
    int x = area.left() + (int) (number * ACROSS % 1 * (area.width() - size + 1));
    int y = area.top() + (int) (number * DOWN % 1 * (area.height() - size + 1));
    int slot = (int) (number % PATCHES);
    int[] rows = new int[SIDE];
    for (int row = 0; row < SIDE; row++) {
      rows[row] = texture.strip(x, y + row);
      stripsByHash[hash(rows[row])] = rows[row];
      rowsByHash[hash(rows[row])] = (char) (slot * SIDE + row);
    }
    patches[slot] = new Patch(frames, x, y, rows);
  }

  /** Knuth's multiplicative hash. */
  private static int hash(int strip) {
    return (strip * 0x9e3779b1) >>> (Integer.SIZE - INDEX_BITS);
  }
}
