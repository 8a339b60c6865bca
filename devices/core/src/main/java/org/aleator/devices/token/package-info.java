/** Another provider's SecureRandom, such as a PKCS#11 token's, as an entropy source. */
@NullMarked
package org.aleator.devices.token;

import org.jspecify.annotations.NullMarked;
