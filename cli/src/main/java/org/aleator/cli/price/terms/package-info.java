/** Terms that come from options or from the rows of a table, and a table of results for them. */
@NullMarked
package org.aleator.cli.price.terms;

import org.jspecify.annotations.NullMarked;
