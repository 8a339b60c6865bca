/** Total implied variance as a function of maturity and ln(strike / forward). Not exported. */
@NullMarked
package org.aleator.pricing.surfaces.shapes;

import org.jspecify.annotations.NullMarked;
