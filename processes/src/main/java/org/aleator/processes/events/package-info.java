/** Point processes: the times of events, with their kinds and marks. */
@NullMarked
package org.aleator.processes.events;

import org.jspecify.annotations.NullMarked;
