/** Small neural networks that stand in for a model's option prices, to calibrate it quickly. */
@NullMarked
package org.aleator.pricing.surrogates;

import org.jspecify.annotations.NullMarked;
