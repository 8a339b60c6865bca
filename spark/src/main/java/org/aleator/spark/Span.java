package org.aleator.spark;

import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The indices of paths or blocks from {@code from} up to, but not including, {@code to}. */
record Span(long from, long to) implements Serializable {
  /** Cuts it into pieces of one size, the last perhaps shorter, which are made as they are used. */
  @SuppressWarnings("StreamToIterable") // Each call of the lambda makes a new stream.
  Iterable<Span> pieces(long size) {
    return () -> LongStream.iterate(from, start -> start < to, start -> start + size)
        .mapToObj(start -> new Span(start, Math.min(to, start + size)))
        .iterator();
  }

  /**
   * Puts one {@link #part} in each partition. It sends only numbers as data, since Kryo, which many
   * sessions use for that, fails on a record.
   */
  JavaRDD<Span> spread(SparkSession spark, int parts, int blockSize) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
        .map(part -> part(part, parts, blockSize));
  }

  /** Returns one of so many nearly equal parts, cut between blocks. The last may be empty. */
  Span part(int part, int parts, int blockSize) {
    return new Span(border(part, parts, blockSize), border(part + 1, parts, blockSize));
  }

  private long border(int part, int parts, int blockSize) {
    long blocks = (to - from + blockSize - 1) / blockSize;
    long before = blocks / parts * part + Math.min(part, blocks % parts);
    return Math.min(to, from + before * blockSize);
  }
}
