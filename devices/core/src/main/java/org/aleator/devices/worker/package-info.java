/** Waiting for a device that another thread is reading. */
@NullMarked
package org.aleator.devices.worker;

import org.jspecify.annotations.NullMarked;
