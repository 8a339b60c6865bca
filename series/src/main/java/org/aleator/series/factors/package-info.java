/** What many series have in common: components, risk premia, covariances and pairs. */
@NullMarked
package org.aleator.series.factors;

import org.jspecify.annotations.NullMarked;
