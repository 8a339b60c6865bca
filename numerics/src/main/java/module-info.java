/**
 * Numerical methods that Aleator's modules share. It has no public API. A module that calls a class
 * which is built on one of the optional libraries requires that library itself.
 */
// The modules named below are compiled later. Hipparchus has no descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module org.aleator.numerics {
  requires static hipparchus.core;
  requires static hipparchus.optim;
  requires static org.apache.commons.numbers.complex;
  requires static org.jspecify;
  requires org.apache.commons.numbers.gamma;

  exports org.aleator.numerics to
      org.aleator.conformance,
      org.aleator.gpu,
      org.aleator.pricing,
      org.aleator.processes,
      org.aleator.series;
  exports org.aleator.numerics.fourier to
      org.aleator.conformance,
      org.aleator.gpu,
      org.aleator.pricing,
      org.aleator.processes,
      org.aleator.series;
  exports org.aleator.numerics.functions to
      org.aleator.pricing,
      org.aleator.processes,
      org.aleator.series;
  exports org.aleator.numerics.minima to
      org.aleator.pricing,
      org.aleator.processes,
      org.aleator.series;
}
