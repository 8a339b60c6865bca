/** Runs many trials of outside batteries so that they can be resumed, and tabulates their files. */
@NullMarked
package org.aleator.conformance.campaign;

import org.jspecify.annotations.NullMarked;
