/** Tests for a change in a regression, and searches for the points where a series changes. */
@NullMarked
package org.aleator.series.breaks;

import org.jspecify.annotations.NullMarked;
