/** Processes that remember their noise through a kernel, rough ones among them. */
@NullMarked
package org.aleator.processes.volterra;

import org.jspecify.annotations.NullMarked;
