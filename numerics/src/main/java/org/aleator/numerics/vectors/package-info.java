/** The choice between loops in plain Java and the same loops on the Vector API. */
@NullMarked
package org.aleator.numerics.vectors;

import org.jspecify.annotations.NullMarked;
