/** The options of the commands that read a series. */
@NullMarked
package org.aleator.cli.series;

import org.jspecify.annotations.NullMarked;
