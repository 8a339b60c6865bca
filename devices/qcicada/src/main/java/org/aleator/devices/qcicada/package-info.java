/** A driver for the Crypta Labs QCicada quantum random number generator. */
@NullMarked
package org.aleator.devices.qcicada;

import org.jspecify.annotations.NullMarked;
