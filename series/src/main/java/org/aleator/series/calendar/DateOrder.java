package org.aleator.series.calendar;

/** The three readings of 01/02/03. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST
}
