/**
 * The random methods of NumPy, CPython and R, with the values that they give for the same seed:
 * {@link org.aleator.generators.foreign.NumPyMethods},
 * {@link org.aleator.generators.foreign.RandomStateMethods},
 * {@link org.aleator.generators.foreign.PythonMethods} and
 * {@link org.aleator.generators.foreign.RMethods}.
 *
 * <p>Names are the original's in camel case, and arguments keep its order. Calls may be mixed in
 * any order. A bad argument throws {@link IllegalArgumentException} and draws nothing; that
 * includes NaN and infinite parameters. No instance is thread-safe.
 *
 * <p>Integers and uniform values are exact. Where the original calls its platform's {@code log},
 * {@code exp}, {@code pow}, {@code sin} or {@code cos}, a double can differ in its last bits, as it
 * does between the original's own platforms. Our values are the same on every platform.
 */
@NullMarked
package org.aleator.generators.foreign;

import org.jspecify.annotations.NullMarked;
