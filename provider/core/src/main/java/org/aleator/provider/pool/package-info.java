/** The state that all instances of an algorithm share: its DRBGs and when they reseed. */
@NullMarked
package org.aleator.provider.pool;

import org.jspecify.annotations.NullMarked;
