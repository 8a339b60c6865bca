/**
 * Samplers that fill arrays. They use only exactly rounded arithmetic, {@link StrictMath} and our
 * own exponential, so a seed gives the same bits everywhere.
 */
@NullMarked
package org.aleator.processes.distributions.bulk;

import org.jspecify.annotations.NullMarked;
