package org.aleator.generators.variates;

import java.util.random.RandomGenerator;

/**
 * The ziggurat of McFarland (2016) for a falling density with f(0) = 1.
 *
 * <p>Rectangles, each with 1/1024 of the area, are stacked wholly under the curve, so a point in
 * one needs no test. The few 1024ths left over are the tail and a sliver at the end of each
 * rectangle. Those are sampled together by rejection: a region is chosen by the area of its
 * envelope, and a rejected point chooses again, so their true areas are never needed.
 *
 * <p>Only {@link StrictMath} and exactly rounded arithmetic are used, so every JVM builds the same
 * tables and makes the same decisions.
 */
abstract class Ziggurat {
  static final int SLOTS = 1024;

  /** The corners on the curve, from the end of the lowest rectangle up to the peak. */
  private final double[] x = new double[SLOTS];

  private final double[] y = new double[SLOTS];

  /** How far the curve can stray from a sliver's diagonal, as a share of the sliver's height. */
  private final double[] margin = new double[SLOTS];

  /** The share of the envelopes' area in regions 0 to i. Region 0 is the tail. */
  private final double[] cumulative = new double[SLOTS];

  /** The first region that each 1024th of the unit interval can fall in. */
  private final short[] guide = new short[SLOTS];

  private int layers;

  /** Builds the tables for a density with this area, given a point somewhat inside its tail. */
  Ziggurat(double area, double start) {
    double floor = 0;
    for (double end = solve(area / SLOTS, 0, start);
        end > 0;
        end = solve(area / SLOTS, floor, end)) {
      floor = density(end);
      x[layers] = end;
      y[layers++] = floor;
    }
    y[layers] = 1;
    weighRegions();
  }

  abstract double density(double at);

  /** Returns -f'/f. It must not fall, and |f''| must not exceed f times max(1, its square). */
  abstract double decay(double at);

  /** Tells whether to keep a point this far along the exponential that envelops the tail. */
  abstract boolean keepsTail(double excess, RandomGenerator random);

  final int layers() {
    return layers;
  }

  /** Returns the rectangles' widths times a scale, in an array that every slot can index. */
  final double[] widths(double scale) {
    double[] widths = x.clone();
    for (int i = 0; i < layers; i++) {
      widths[i] *= scale;
    }
    return widths;
  }

  /** Samples the part of the density that lies outside the rectangles. */
  final double sampleRest(RandomGenerator random) {
    while (true) {
      double pick = unit(random);
      int i = guide[(int) (pick * SLOTS)];
      while (cumulative[i] <= pick) {
        i++;
      }
      if (i == 0) {
        double excess = Exponential.next(random) / decay(x[0]);
        if (keepsTail(excess, random)) {
          return x[0] + excess;
        }
        continue;
      }
      // In the sliver's unit box the envelope is v < 1 + m - u: half of a box of height 1 + 2m.
      double m = margin[i];
      double u = unit(random);
      double above = u + unit(random) * (1 + 2 * m) - (1 + m);
      // A point in the other half is turned about the centre. A branch would often be mispredicted.
      u = 0.5 + (u - 0.5) * Math.copySign(1, -above);
      double depth = Math.abs(above);
      double at = x[i] + u * (x[i - 1] - x[i]);
      if (depth > 2 * m || y[i - 1] + (1 + m - u - depth) * (y[i] - y[i - 1]) < density(at)) {
        return at;
      }
    }
  }

  private static double unit(RandomGenerator random) {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }

  /** Finds by Newton's method where a rectangle on this floor ends, or returns 0 if none fits. */
  private double solve(double area, double floor, double start) {
    double end = start;
    for (int i = 0; i < 100 && end > 0; i++) {
      double height = density(end);
      double slope = height - floor - end * decay(end) * height;
      if (slope >= 0) {
        break;
      }
      double step = (end * (height - floor) - area) / slope;
      end -= step;
      // Each step squares the error, so after one this small only rounding is left.
      if (Math.abs(step) < 1e-9) {
        return end;
      }
    }
    return 0;
  }

  private void weighRegions() {
    double total = y[0] / decay(x[0]);
    cumulative[0] = total;
    for (int i = 1; i <= layers; i++) {
      double width = x[i - 1] - x[i];
      double height = y[i] - y[i - 1];
      double curvature = y[i] * Math.max(1, decay(x[i - 1]) * decay(x[i - 1]));
      margin[i] = curvature * width * width / 8 / height;
      total += width * height * (0.5 + margin[i]);
      cumulative[i] = total;
    }
    int slot = 0;
    for (short i = 0; i <= layers; i++) {
      cumulative[i] /= total;
      while (slot < cumulative[i] * SLOTS) {
        guide[slot++] = i;
      }
    }
  }
}
