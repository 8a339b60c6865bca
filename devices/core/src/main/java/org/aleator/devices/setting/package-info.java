/** The forms that the value of a setting can take. */
@NullMarked
package org.aleator.devices.setting;

import org.jspecify.annotations.NullMarked;
