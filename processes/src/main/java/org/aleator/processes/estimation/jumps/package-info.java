/** Fits processes of sudden events: Hawkes's counts and Merton's prices. */
@NullMarked
package org.aleator.processes.estimation.jumps;

import org.jspecify.annotations.NullMarked;
