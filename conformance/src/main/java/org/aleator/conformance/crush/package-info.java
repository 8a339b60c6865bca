/** The built-in battery for generators: SmallCrush and tests of linearity. */
@NullMarked
package org.aleator.conformance.crush;

import org.jspecify.annotations.NullMarked;
