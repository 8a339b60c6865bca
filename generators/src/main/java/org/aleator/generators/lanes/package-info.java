/** Many numbered streams stepped side by side, for simulations. Not for users. */
@NullMarked
package org.aleator.generators.lanes;

import org.jspecify.annotations.NullMarked;
