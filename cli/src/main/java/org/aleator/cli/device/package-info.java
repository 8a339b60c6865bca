/** What the commands for devices have in common. */
@NullMarked
package org.aleator.cli.device;

import org.jspecify.annotations.NullMarked;
