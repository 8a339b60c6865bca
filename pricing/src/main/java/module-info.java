/** Contracts, market data, and prices by formula, by lattice and by simulation. */
@SuppressWarnings("requires-automatic") // Hipparchus has no descriptor.
module org.aleator.pricing {
  requires static org.jspecify;
  requires transitive org.aleator.processes;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires org.aleator.generators;
  requires org.aleator.numerics;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;

  exports org.aleator.pricing;
  exports org.aleator.pricing.calibration;
  exports org.aleator.pricing.contracts;
  exports org.aleator.pricing.formulas;
  exports org.aleator.pricing.fourier;
  exports org.aleator.pricing.lattices;
  exports org.aleator.pricing.market;
  exports org.aleator.pricing.montecarlo;
  exports org.aleator.pricing.quotes;
  exports org.aleator.pricing.rates;
  exports org.aleator.pricing.risk;
  exports org.aleator.pricing.surfaces;
  exports org.aleator.pricing.surrogates;
  exports org.aleator.pricing.volatility;
}
