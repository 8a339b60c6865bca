/** Pseudo-terminals, and a simulated generator that streams over one. */
@NullMarked
package org.aleator.testing.serial;

import org.jspecify.annotations.NullMarked;
