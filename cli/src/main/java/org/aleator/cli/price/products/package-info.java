/** The terms of each product and model, and which of the library's methods price them. */
@NullMarked
package org.aleator.cli.price.products;

import org.jspecify.annotations.NullMarked;
