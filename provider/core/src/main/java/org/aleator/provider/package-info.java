/** The JCA provider, and the status of its algorithms. */
@NullMarked
package org.aleator.provider;

import org.jspecify.annotations.NullMarked;
