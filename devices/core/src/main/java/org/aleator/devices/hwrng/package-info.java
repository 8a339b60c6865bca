/** The Linux kernel's hardware generator as an entropy source. */
@NullMarked
package org.aleator.devices.hwrng;

import org.jspecify.annotations.NullMarked;
