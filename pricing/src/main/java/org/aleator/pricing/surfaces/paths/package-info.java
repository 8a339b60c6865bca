/** The tables and steps that simulate local volatility. Not exported. */
@NullMarked
package org.aleator.pricing.surfaces.paths;

import org.jspecify.annotations.NullMarked;
