/** Fits any diffusion in one variable, from its drift and its noise. */
@NullMarked
package org.aleator.processes.estimation.diffusions;

import org.jspecify.annotations.NullMarked;
