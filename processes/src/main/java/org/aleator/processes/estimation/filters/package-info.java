/**
 * Infers what is hidden: a state by particle and unscented filters, and parameters by Metropolis.
 */
@NullMarked
package org.aleator.processes.estimation.filters;

import org.jspecify.annotations.NullMarked;
