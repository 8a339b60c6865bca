package org.aleator.processes.equations;

import org.aleator.processes.diffusion.Diffusion;

/** A {@link ScalarDiffusion} whose coefficients are given as functions. */
record BoundedDiffusion(Diffusion equation, Boundary boundary) implements ScalarDiffusion {
  BoundedDiffusion {
    boundary.checkStart("start", equation.start());
  }

  @Override
  public double start() {
    return equation.start();
  }

  @Override
  public double drift(double time, double value) {
    return equation.drift().at(time, value);
  }

  @Override
  public double noise(double time, double value) {
    return equation.diffusion().at(time, value);
  }
}
