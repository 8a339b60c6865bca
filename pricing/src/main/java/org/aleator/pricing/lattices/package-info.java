/** Early exercise and barriers: exercise boundaries, quadrature, trees and finite differences. */
@NullMarked
package org.aleator.pricing.lattices;

import org.jspecify.annotations.NullMarked;
