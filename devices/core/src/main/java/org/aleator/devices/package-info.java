/** What every entropy device has in common: settings, deadlines and failures. */
@NullMarked
package org.aleator.devices;

import org.jspecify.annotations.NullMarked;
