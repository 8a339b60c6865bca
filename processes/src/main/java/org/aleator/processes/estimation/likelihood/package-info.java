/** Maximum likelihood within bounds, with standard errors, for any fit. Not exported. */
@NullMarked
package org.aleator.processes.estimation.likelihood;

import org.jspecify.annotations.NullMarked;
