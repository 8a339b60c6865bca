/** Market data: assets with lognormal prices, and interest rates. */
@NullMarked
package org.aleator.pricing.market;

import org.jspecify.annotations.NullMarked;
