/** The {@code surrogate} command, which trains and scores surrogate networks. */
@NullMarked
package org.aleator.cli.surrogate;

import org.jspecify.annotations.NullMarked;
