/** The clock and the threads, which tests replace. */
@NullMarked
package org.aleator.provider.time;

import org.jspecify.annotations.NullMarked;
