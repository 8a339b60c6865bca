/** A sample's density, tails and spectrum. */
@NullMarked
package org.aleator.series.descriptive;

import org.jspecify.annotations.NullMarked;
