/** Runs the code blocks of a page of the manual, and checks what the page says of them. */
@NullMarked
package org.aleator.testing.manual;

import org.jspecify.annotations.NullMarked;
