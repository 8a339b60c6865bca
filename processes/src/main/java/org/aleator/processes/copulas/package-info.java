/** Copulas to evaluate, fit and sample: pairs, vines, nested Archimedean and empirical ones. */
@NullMarked
package org.aleator.processes.copulas;

import org.jspecify.annotations.NullMarked;
