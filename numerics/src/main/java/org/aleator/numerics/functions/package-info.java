/** Elementary and special functions that the JDK and Commons Numbers lack. */
@NullMarked
package org.aleator.numerics.functions;

import org.jspecify.annotations.NullMarked;
