package org.aleator.cli.simulate;

import java.util.Map;

/**
 * What a plot says about the run that it shows.
 *
 * @param name the process's name in the catalogue, or the form of a fitted surface
 * @param title what the process is, in a few words
 * @param parameters each value as it would be typed, by its option's name without dashes, in order
 * @param paths how many paths the whole run has
 */
record RunCaption(
    String name, String title, Map<String, String> parameters, long seed, long paths) {}
