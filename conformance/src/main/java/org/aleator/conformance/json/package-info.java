/** Writes the reports' JSON, so that a test that uses this module gets no JSON library with it. */
@NullMarked
package org.aleator.conformance.json;

import org.jspecify.annotations.NullMarked;
