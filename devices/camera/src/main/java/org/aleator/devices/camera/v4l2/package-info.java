/** A camera driver for Video4Linux2, which delivers the sensor's luma untouched. */
@NullMarked
package org.aleator.devices.camera.v4l2;

import org.jspecify.annotations.NullMarked;
