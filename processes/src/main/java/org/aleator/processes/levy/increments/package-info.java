/** The samplers and exponents of stable and tempered stable jumps. Not exported. */
@NullMarked
package org.aleator.processes.levy.increments;

import org.jspecify.annotations.NullMarked;
