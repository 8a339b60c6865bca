package org.aleator.series.calendar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells the gaps that a market's closing leaves from missing rows. No list of holidays is used: a
 * closing is a gap that comes back every day or week, or a holiday of up to two weeks.
 */
public final class TradingCalendar {
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;
  private static final long WEEK = 7 * DAY;

  /** Room for the lunar new year, Golden Week and Eid, with the weekends on both sides. */
  private static final long LONGEST_BREAK = 14 * DAY + HOUR;

  /** A shorter gap within a session is a closing only if it comes back every day. */
  private static final long SHORTEST_HOLIDAY = 4 * HOUR;

  /** Twenty holidays a year are 8% of the working days. A short file may hold one long break. */
  private static final double HOLIDAY_SHARE = 0.1;

  private static final int SPARE_HOLIDAYS = 7;

  private final double[] times;
  private final int[] gaps;
  private final boolean intraday;
  private final long[] days;
  private final boolean[] open = new boolean[7];

  /**
   * Takes times in seconds that run one way.
   *
   * @param gaps each i where the step from {@code times[i]} to the next is not the usual one
   * @param usual the size of the usual step, which is a day at most
   */
  public TradingCalendar(double[] times, int[] gaps, double usual) {
    this.times = times;
    this.gaps = gaps.clone();
    intraday = usual < 0.75 * DAY;
    // Counting from the first row's time of day absorbs time zones and summer time.
    double origin =
        intraday ? Math.min(times[0], times[times.length - 1]) - 2 * HOUR : times[0] - DAY / 2.0;
    days = IntStream.range(0, times.length)
        .filter(i -> i == 0 || day(times[i] - origin) != day(times[i - 1] - origin))
        .mapToLong(i -> day(times[i] - origin))
        .sorted()
        .toArray();
    int[] counts = new int[7];
    Arrays.stream(days).forEach(day -> counts[Math.floorMod(day, 7)]++);
    int most = Arrays.stream(counts).max().orElse(0);
    for (int weekday = 0; weekday < 7; weekday++) {
      open[weekday] = 2 * counts[weekday] >= most;
    }
  }

  /** Returns whether there are several rows a day. */
  public boolean isIntraday() {
    return intraday;
  }

  /** Returns on how many days of a usual week there are rows. */
  public int daysAWeek() {
    return (int) IntStream.range(0, 7).filter(weekday -> open[weekday]).count();
  }

  /** Returns how many of the usual days have no row. Call it once every gap is explained. */
  public long holidays() {
    long expected = 0;
    for (long day = days[0]; day <= days[days.length - 1]; day++) {
      expected += open[Math.floorMod(day, 7)] ? 1 : 0;
    }
    return expected
        - Arrays.stream(days).filter(day -> open[Math.floorMod(day, 7)]).count();
  }

  /** Returns whether more days are absent than any market closes for. */
  public boolean hasTooManyHolidays() {
    return holidays() > SPARE_HOLIDAYS + HOLIDAY_SHARE * days.length;
  }

  /** Returns the longest gap. */
  public int longestGap() {
    return Arrays.stream(gaps).reduce((a, b) -> length(b) > length(a) ? b : a).orElseThrow();
  }

  /** Returns the first gap that no closing explains. */
  public OptionalInt unexplainedGap() {
    if (!intraday) {
      boolean hasWeekend = daysAWeek() < 7;
      return Arrays.stream(gaps)
          .filter(gap -> !hasWeekend || length(gap) < DAY || length(gap) > LONGEST_BREAK)
          .findFirst();
    }
    Set<Integer> regular = recurring(DAY, days.length);
    regular.addAll(recurring(WEEK, (days[days.length - 1] - days[0]) / 7));
    Set<Long> openings = new HashSet<>();
    regular.forEach(gap -> openings.add(Math.floorMod(end(gap), DAY)));
    return Arrays.stream(gaps)
        .filter(gap -> !(regular.contains(gap) || isHoliday(gap, openings) || isNight(gap)))
        .findFirst();
  }

  /** Returns the gaps that start and end alike in a good share of the days or weeks. */
  private Set<Integer> recurring(long period, long periods) {
    Map<List<Long>, Set<Integer>> alike = new HashMap<>();
    for (int gap : gaps) {
      if (length(gap) < period) {
        alike
            .computeIfAbsent(
                List.of(Math.floorMod(end(gap), period), length(gap)), key -> new HashSet<>())
            .add(gap);
      }
    }
    Set<Integer> regular = new HashSet<>();
    for (Set<Integer> group : alike.values()) {
      // Summer time splits one closing in two, the smaller of which has a third of the year.
      boolean longEnough = period == DAY || length(group.iterator().next()) >= SHORTEST_HOLIDAY;
      if (longEnough && group.size() >= Math.max(2, periods / 4)) {
        regular.addAll(group);
      }
    }
    return regular;
  }

  /** A holiday or an early close ends at a usual opening, give or take summer time. */
  private boolean isHoliday(int gap, Set<Long> openings) {
    return length(gap) >= SHORTEST_HOLIDAY
        && length(gap) <= LONGEST_BREAK
        && IntStream.of(-1, 0, 1)
            .anyMatch(shift -> openings.contains(Math.floorMod(end(gap) + shift * HOUR, DAY)));
  }

  /**
   * In a file of few days, a night ends at the hour of the first row, and starts at that of the
   * last row or of another night.
   */
  private boolean isNight(int gap) {
    long last = Math.round(Math.max(times[0], times[times.length - 1]));
    long first = Math.round(Math.min(times[0], times[times.length - 1]));
    return length(gap) <= LONGEST_BREAK
        && length(gap) % DAY >= SHORTEST_HOLIDAY
        && (end(gap) - first) % DAY == 0
        && ((last - start(gap)) % DAY == 0
            || Arrays.stream(gaps)
                    .filter(other -> (start(other) - start(gap)) % DAY == 0)
                    .count()
                > Math.max(1, days.length / 2));
  }

  private long start(int gap) {
    return end(gap) - length(gap);
  }

  private long length(int gap) {
    return Math.round(Math.abs(times[gap + 1] - times[gap]));
  }

  private long end(int gap) {
    return Math.round(Math.max(times[gap], times[gap + 1]));
  }

  private static long day(double seconds) {
    return (long) Math.floor(seconds / DAY);
  }
}
