/** Searches for minima. The caller brings Hipparchus. */
@NullMarked
package org.aleator.numerics.minima;

import org.jspecify.annotations.NullMarked;
