/** The statistics of the 15 tests, each on one stream of bits. Not exported. */
@NullMarked
package org.aleator.conformance.sts.checks;

import org.jspecify.annotations.NullMarked;
