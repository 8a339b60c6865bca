/** Draws what the commands' {@code --plot} options show, as a PNG image or an HTML page. */
@NullMarked
package org.aleator.cli.plot;

import org.jspecify.annotations.NullMarked;
