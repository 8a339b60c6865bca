/** The steps and checks from which processes are built. Not exported. */
@NullMarked
package org.aleator.processes.schemes;

import org.jspecify.annotations.NullMarked;
