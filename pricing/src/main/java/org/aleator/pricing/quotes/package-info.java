/** Market quotes of European options, which models and surfaces are fitted to. */
@NullMarked
package org.aleator.pricing.quotes;

import org.jspecify.annotations.NullMarked;
