/** Noise, stochastic processes and estimators, on any {@link java.util.random.RandomGenerator}. */
// The modules that it exports to are compiled later. Hipparchus has no descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module org.aleator.processes {
  requires static org.jspecify;
  requires transitive org.apache.commons.numbers.complex;
  requires transitive org.apache.commons.rng.api;
  requires transitive org.apache.commons.statistics.distribution;
  requires org.aleator.generators;
  requires org.aleator.numerics;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires org.apache.commons.rng.sampling;

  // For org.aleator.numerics, which leaves these to the modules that need them.
  requires hipparchus.core;
  requires hipparchus.optim;

  exports org.aleator.processes;
  exports org.aleator.processes.catalogue;
  exports org.aleator.processes.copulas;
  exports org.aleator.processes.correlation;
  exports org.aleator.processes.diffusion;
  exports org.aleator.processes.distributions;
  exports org.aleator.processes.equations;
  exports org.aleator.processes.estimation;
  exports org.aleator.processes.estimation.arima;
  exports org.aleator.processes.estimation.diffusions;
  exports org.aleator.processes.estimation.filters;
  exports org.aleator.processes.estimation.garch;
  exports org.aleator.processes.estimation.jumps;
  exports org.aleator.processes.estimation.regimes;
  exports org.aleator.processes.estimation.volatility;
  exports org.aleator.processes.events;
  exports org.aleator.processes.fields;
  exports org.aleator.processes.gaussian;
  exports org.aleator.processes.jump;
  exports org.aleator.processes.laws;
  exports org.aleator.processes.levy;
  exports org.aleator.processes.noise;
  exports org.aleator.processes.pricing;
  exports org.aleator.processes.rates;
  exports org.aleator.processes.scalar;
  exports org.aleator.processes.schemes to
      org.aleator.gpu,
      org.aleator.pricing;
  exports org.aleator.processes.spi to
      org.aleator.cli,
      org.aleator.gpu;
  exports org.aleator.processes.timeseries;
  exports org.aleator.processes.volatility;
  exports org.aleator.processes.volterra;
}
