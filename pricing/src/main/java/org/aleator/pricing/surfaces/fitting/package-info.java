/** The least squares behind SVI and SSVI fits. Not exported. */
@NullMarked
package org.aleator.pricing.surfaces.fitting;

import org.jspecify.annotations.NullMarked;
