/** Draws series, paths and surfaces on an HTML page that needs no other file. */
@NullMarked
package org.aleator.series.plot;

import org.jspecify.annotations.NullMarked;
