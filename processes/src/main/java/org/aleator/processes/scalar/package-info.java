/** Named diffusions of one variable, from population biology, physics and finance. */
@NullMarked
package org.aleator.processes.scalar;

import org.jspecify.annotations.NullMarked;
