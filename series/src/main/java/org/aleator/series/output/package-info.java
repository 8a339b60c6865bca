/** Writes tables of numbers as CSV and in NumPy's format, in double or single precision. */
@NullMarked
package org.aleator.series.output;

import org.jspecify.annotations.NullMarked;
