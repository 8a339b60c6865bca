/** The command's way to the devices, and the benchmark. Not exported. */
@NullMarked
package org.aleator.gpu.command;

import org.jspecify.annotations.NullMarked;
