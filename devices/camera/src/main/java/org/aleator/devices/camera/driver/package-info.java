/** What Aleator's own camera drivers have in common. */
@NullMarked
package org.aleator.devices.camera.driver;

import org.jspecify.annotations.NullMarked;
