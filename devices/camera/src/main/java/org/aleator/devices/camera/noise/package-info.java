/** Turns frames into tested noise samples. Nothing here does I/O. */
@NullMarked
package org.aleator.devices.camera.noise;

import org.jspecify.annotations.NullMarked;
