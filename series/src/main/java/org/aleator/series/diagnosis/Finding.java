package org.aleator.series.diagnosis;

import org.aleator.series.inference.TestResult;

/**
 * One test of a {@link Diagnosis}.
 *
 * @param name a key that does not change between releases, such as {@code adf}
 * @param title the test's name for people
 * @param test the statistic and its p-value
 * @param meaning what the result shows at the 5% level, in a sentence
 * @since 0.2.0
 */
public record Finding(String name, String title, TestResult test, String meaning) {}
