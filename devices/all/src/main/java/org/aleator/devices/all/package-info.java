/** What the module of all the drivers does on their behalf. */
@NullMarked
package org.aleator.devices.all;

import org.jspecify.annotations.NullMarked;
