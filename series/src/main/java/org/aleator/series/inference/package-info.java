/** The results of tests and estimates, and tests of normality, serial dependence and causality. */
@NullMarked
package org.aleator.series.inference;

import org.jspecify.annotations.NullMarked;
