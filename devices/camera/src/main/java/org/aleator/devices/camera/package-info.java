/** Entropy from the sensor noise of a covered camera. */
@NullMarked
package org.aleator.devices.camera;

import org.jspecify.annotations.NullMarked;
