/** Gathering entropy from the operating system and the devices, within a deadline. */
@NullMarked
package org.aleator.provider.entropy;

import org.jspecify.annotations.NullMarked;
