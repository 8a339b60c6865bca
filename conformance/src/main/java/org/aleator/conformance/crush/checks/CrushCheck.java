package org.aleator.conformance.crush.checks;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** One test at one size. */
public interface CrushCheck {
  /** Says how large it is, as in {@code 200,000 gaps}. */
  String size();

  /** Returns a number of 32-bit words that a good source never makes it exceed. */
  long words();

  /** Takes its data, and returns the work that is left for each statistic, fit for any thread. */
  List<Supplier<Measurement>> read(WordReader words) throws IOException;
}
