/** The {@code diagnose} command. */
@NullMarked
package org.aleator.cli.diagnose;

import org.jspecify.annotations.NullMarked;
