/** Runs the tests that apply to some series, and says what they show. */
@NullMarked
package org.aleator.series.diagnosis;

import org.jspecify.annotations.NullMarked;
