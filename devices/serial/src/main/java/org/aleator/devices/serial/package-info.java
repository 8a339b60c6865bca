/** Serial ports through jSerialComm: naming, listing, opening and loading its native library. */
@NullMarked
package org.aleator.devices.serial;

import org.jspecify.annotations.NullMarked;
