/** The service through which the command finds optional modules. Exported only to our modules. */
@NullMarked
package org.aleator.processes.spi;

import org.jspecify.annotations.NullMarked;
