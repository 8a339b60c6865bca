/** Offers this driver to the core. */
@NullMarked
package org.aleator.devices.camera.service;

import org.jspecify.annotations.NullMarked;
