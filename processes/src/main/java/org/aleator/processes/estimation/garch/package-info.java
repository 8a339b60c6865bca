/** Fits models of returns whose variance depends on the returns before. */
@NullMarked
package org.aleator.processes.estimation.garch;

import org.jspecify.annotations.NullMarked;
