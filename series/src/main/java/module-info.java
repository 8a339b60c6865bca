/** Observed series: reading and writing files, and statistics that assume no process. */
// The module that it exports to is compiled later. Hipparchus has no descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module org.aleator.series {
  requires static org.jspecify;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires org.aleator.numerics;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.statistics.distribution;
  requires org.dhatim.fastexcel.reader;

  exports org.aleator.series;
  exports org.aleator.series.breaks;
  exports org.aleator.series.calendar to
      org.aleator.cli;
  exports org.aleator.series.descriptive;
  exports org.aleator.series.diagnosis;
  exports org.aleator.series.factors;
  exports org.aleator.series.inference;
  exports org.aleator.series.output;
  exports org.aleator.series.plot;
  exports org.aleator.series.stationarity;
  exports org.aleator.series.volatility;
}
