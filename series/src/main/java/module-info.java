/** Observed series: reading them from people's files, and writing tables of numbers. */
module org.aleator.series {
  requires static org.jspecify;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;

  exports org.aleator.series;
  exports org.aleator.series.output;
}
