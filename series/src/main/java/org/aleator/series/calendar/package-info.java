/** Dates as people write them, and the calendars that markets keep. Not exported. */
@NullMarked
package org.aleator.series.calendar;

import org.jspecify.annotations.NullMarked;
