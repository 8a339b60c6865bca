/** Hash_DRBG and HMAC_DRBG, from Bouncy Castle. */
@NullMarked
package org.aleator.provider.bouncycastle;

import org.jspecify.annotations.NullMarked;
