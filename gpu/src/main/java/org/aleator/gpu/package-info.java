/**
 * Fractional Gaussian noise and Brownian motion on OpenCL devices. A
 * {@link org.aleator.gpu.FractionalSimulation} defines the paths, and an
 * {@link org.aleator.gpu.OpenClSimulation} draws them on a device.
 */
@NullMarked
package org.aleator.gpu;

import org.jspecify.annotations.NullMarked;
