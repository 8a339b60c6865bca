/** The SP 800-90B health tests and conditioning that every device's samples pass through. */
@NullMarked
package org.aleator.devices.health;

import org.jspecify.annotations.NullMarked;
