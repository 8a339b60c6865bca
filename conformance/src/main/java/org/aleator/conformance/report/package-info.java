/** Reports of the quick tests, SP 800-22 and SP 800-90B, as text, JSON and HTML. */
@NullMarked
package org.aleator.conformance.report;

import org.jspecify.annotations.NullMarked;
