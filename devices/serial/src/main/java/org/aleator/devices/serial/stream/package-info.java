/** A generator that streams raw bytes over a serial port, as an entropy source. */
@NullMarked
package org.aleator.devices.serial.stream;

import org.jspecify.annotations.NullMarked;
