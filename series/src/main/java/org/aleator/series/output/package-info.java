/** Writes tables of numbers as CSV and in NumPy's format, keeping every bit. */
@NullMarked
package org.aleator.series.output;

import org.jspecify.annotations.NullMarked;
