/** What the JVM may do to a caller: run out of stack, restrict its rights, or take a checkpoint. */
@NullMarked
package org.aleator.provider.jvm;

import org.jspecify.annotations.NullMarked;
