/** Times and sizes as settings spell them. */
@NullMarked
package org.aleator.devices.quantity;

import org.jspecify.annotations.NullMarked;
