/** Loads the native libraries that come inside jars from a place that only this user can write. */
@NullMarked
package org.aleator.devices.natives;

import org.jspecify.annotations.NullMarked;
