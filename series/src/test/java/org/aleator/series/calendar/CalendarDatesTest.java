package org.aleator.series.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarDatesTest {
  /** Python's date(2002, 7, 5) and date(2002, 7, 19), less date(1970, 1, 1). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "2002-07-05>20020719",
        "05/07/2002>19/07/2002",
        "7/5/2002>7/19/2002",
        "05.07.2002>19.07.2002",
        "05-Jul-02>19-Jul-02",
        "Jul 5, 2002>July 19, 2002",
        "2002-07-05 00:00:00>2002-07-19T00:00:00Z"
      })
  void oneDateSettlesTheOrderOfTheOthers(String first, String second) {
    assertThat(CalendarDates.epochDays(List.of(first, second))).containsExactly(11_873, 11_887);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "05/07/2002>06/07/2002>two ways",
        "05/07/02>19/07/02>two ways",
        "19/07/2002>07/19/2002>day first",
        "2002-07>2002-08>not a date",
        "Jul-02>Aug-02>not a date",
        "2002Q3>2002Q4>not a date",
        "12:30:15>12:31:15>not a date"
      })
  void doubtIsAnError(String first, String second, String reason) {
    assertThatThrownBy(() -> CalendarDates.epochDays(List.of(first, second)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }
}
