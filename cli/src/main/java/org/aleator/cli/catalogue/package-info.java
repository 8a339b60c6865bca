/** The commands that say which algorithms exist, and which work on this computer. */
@NullMarked
package org.aleator.cli.catalogue;

import org.jspecify.annotations.NullMarked;
