/** Fitting models to market quotes: price models, SABR smiles and the Hull-White rate. */
@NullMarked
package org.aleator.pricing.calibration;

import org.jspecify.annotations.NullMarked;
