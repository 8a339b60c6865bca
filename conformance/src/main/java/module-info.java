/** Judges bytes: NIST SP 800-22 and SP 800-90B, quick tests, SmallCrush and outside batteries. */
module org.aleator.conformance {
  requires static org.jspecify;
  requires org.aleator.numerics;
  requires org.apache.commons.numbers.combinatorics;
  requires org.apache.commons.numbers.gamma;

  exports org.aleator.conformance;
  exports org.aleator.conformance.battery;
  exports org.aleator.conformance.campaign;
  exports org.aleator.conformance.crush;
  exports org.aleator.conformance.entropy;
  exports org.aleator.conformance.input;
  exports org.aleator.conformance.numerics;
  exports org.aleator.conformance.quick;
  exports org.aleator.conformance.report;
  exports org.aleator.conformance.sts;
}
