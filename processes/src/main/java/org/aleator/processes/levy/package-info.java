/** Lévy processes as laws that can be added, scaled and run on random clocks. */
@NullMarked
package org.aleator.processes.levy;

import org.jspecify.annotations.NullMarked;
