package org.aleator.cli.simulate;

import java.io.IOException;
import java.io.OutputStream;

/** A way to arrange simulated paths in rows and columns. */
interface PathLayout {
  long rows();

  /** Refuses, before any work, a first column whose numbers floats could not tell apart. */
  void checkFirstColumnAsFloats();

  /** Writes the whole table, and reports each row. */
  void write(PathFormat format, OutputStream out, Runnable rowWritten) throws IOException;
}
