/** The {@code calibrate} command. */
@NullMarked
package org.aleator.cli.calibrate;

import org.jspecify.annotations.NullMarked;
