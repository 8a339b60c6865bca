/** The root search and the frailties that laws and copulas share. */
@NullMarked
package org.aleator.processes.distributions.calculus;

import org.jspecify.annotations.NullMarked;
