/** Reads one series from a table as people save it, and refuses to guess. */
@NullMarked
package org.aleator.series;

import org.jspecify.annotations.NullMarked;
