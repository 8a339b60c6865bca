/** {@code aleator price} and {@code aleator implied-volatility}. */
@NullMarked
package org.aleator.cli.price;

import org.jspecify.annotations.NullMarked;
