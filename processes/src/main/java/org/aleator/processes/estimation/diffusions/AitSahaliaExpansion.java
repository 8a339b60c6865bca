package org.aleator.processes.estimation.diffusions;

/**
 * The logarithm of a step's density to second order in dt (Aït-Sahalia 2002 and 2008).
 *
 * <p>The variable Y = ∫ dx/noise has unit noise, and a drift m. With λ = -(m² + m′)/2, a step of
 * length d in Y has the log density of Brownian motion, plus ∫ m dy + C₁ dt + C₂ dt²/2. Here C₁ is
 * the mean of λ over the step, and C₂ = (λ at its start + λ at its end - 2 C₁)/d². The paper solves
 * these integrals model by model; here they are taken by quadrature.
 */
record AitSahaliaExpansion(Coefficients equation, double dt) implements StepDensity {
  /** Lobatto's rule of five points on [0, 1]. */
  private static final double[] NODES = {
    0, 0.5 - Math.sqrt(3.0 / 28), 0.5, 0.5 + Math.sqrt(3.0 / 28), 1
  };

  private static final double[] WEIGHTS = {1.0 / 20, 49.0 / 180, 16.0 / 45, 49.0 / 180, 1.0 / 20};

  /** A panel spans at most this share of the distance to an end, where λ may have a pole. */
  private static final double PANEL = 0.25;

  private static final int MOST_PANELS = 32;

  /** C₂ cancels in a step shorter than this many spacings, and is taken from a wider interval. */
  private static final double NARROWEST = 2;

  private record Integrals(double length, double drift, double first, double second) {}

  @Override
  public double log(double time, double from, double to) {
    Integrals step = integrate(time, from, to);
    return StepDensity.normal(step.length(), dt)
        - Math.log(Math.abs(equation.noise().at(time, to)))
        + step.drift()
        + step.first() * dt
        + lastTerm(time, from, to, step);
  }

  /** Returns C₂ dt²/2, which is small wherever the expansion holds. */
  double lastTerm(double time, double from, double to) {
    return lastTerm(time, from, to, integrate(time, from, to));
  }

  private double lastTerm(double time, double from, double to, Integrals step) {
    double middle = (from + to) / 2;
    double reach = NARROWEST / 2 * LocalCoefficient.spacing(equation, time, middle, dt);
    Integrals wide =
        Math.abs(to - middle) < reach ? integrate(time, middle - reach, middle + reach) : step;
    return wide.second() * dt * dt / 2;
  }

  private Integrals integrate(double time, double from, double to) {
    double room = Math.min(equation.room(from), equation.room(to));
    int panels = (int) Math.min(MOST_PANELS, 1 + Math.abs(to - from) / (PANEL * room));
    double slowness = 0;
    double drifts = 0;
    double lambdas = 0;
    double ends = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int k = 0; k < NODES.length; k++) {
        double share = (panel + NODES[k]) / panels;
        double x = from + share * (to - from);
        double h = LocalCoefficient.spacing(equation, time, x, dt);
        LocalCoefficient mu = LocalCoefficient.of(equation.drift(), time, x, h);
        LocalCoefficient sigma = LocalCoefficient.of(equation.noise(), time, x, h);
        double m = mu.value() / sigma.value() - sigma.slope() / 2;
        double slope = mu.slope()
            - mu.value() * sigma.slope() / sigma.value()
            - sigma.value() * sigma.curvature() / 2;
        double lambda = -(m * m + slope) / 2;
        double weight = WEIGHTS[k] / (panels * sigma.value());
        slowness += weight;
        drifts += weight * m;
        lambdas += weight * lambda;
        ends += share == 0 || share == 1 ? lambda : 0;
      }
    }
    double length = slowness * (to - from);
    double first = lambdas / slowness;
    return new Integrals(
        length, drifts * (to - from), first, (ends - 2 * first) / (length * length));
  }
}
