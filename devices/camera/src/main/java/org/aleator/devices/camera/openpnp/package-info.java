/** A camera driver for macOS and Windows, on openpnp-capture. */
@NullMarked
package org.aleator.devices.camera.openpnp;

import org.jspecify.annotations.NullMarked;
