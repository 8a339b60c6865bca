/**
 * Dates as people write them, and the calendars that markets keep. Exported only to the command.
 */
@NullMarked
package org.aleator.series.calendar;

import org.jspecify.annotations.NullMarked;
