/** The SP 800-90A mechanisms: pure functions of the entropy that they are given. */
@NullMarked
package org.aleator.provider.drbg;

import org.jspecify.annotations.NullMarked;
