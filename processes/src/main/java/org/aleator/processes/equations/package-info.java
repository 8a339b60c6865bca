/** Processes of your own: stochastic differential equations, and functions of other processes. */
@NullMarked
package org.aleator.processes.equations;

import org.jspecify.annotations.NullMarked;
