/** The catalogue's models as calibration sees them. It is not exported. */
@NullMarked
package org.aleator.pricing.calibration.models;

import org.jspecify.annotations.NullMarked;
