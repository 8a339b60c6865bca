/** Finds option quotes in the columns of a table, and settles their units. */
@NullMarked
package org.aleator.cli.calibrate.quotes;

import org.jspecify.annotations.NullMarked;
