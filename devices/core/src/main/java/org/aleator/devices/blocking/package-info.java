/** Sources whose device may block for good. */
@NullMarked
package org.aleator.devices.blocking;

import org.jspecify.annotations.NullMarked;
