package org.aleator.conformance.report;

import java.util.function.Consumer;
import org.aleator.conformance.json.JsonObject;

/**
 * What a suite of tests found, in each form of report.
 *
 * @param title the name of the suite
 * @param usedBits how much of the data was judged
 * @param firstBytes the start of what was judged, for the bitmap
 * @param summary the verdict, on one line or several
 * @param text the whole report for a terminal
 * @param json the keys that this suite adds to the JSON report
 * @param html writes the sections that this suite adds to the page
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record SuiteFindings(
    String title,
    boolean passed,
    long usedBits,
    byte[] firstBytes,
    String summary,
    String text,
    JsonObject json,
    Consumer<HtmlPage> html) {}
