/** The formulas of each family of pair copulas. The caller checks parameters and arguments. */
@NullMarked
package org.aleator.processes.copulas.pairs;

import org.jspecify.annotations.NullMarked;
