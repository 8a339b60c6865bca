/**
 * The services by which drivers in other jars are found. Each device has a type of its own, so that
 * a jar merged from several drivers loses none of their descriptors.
 */
@NullMarked
package org.aleator.devices.spi;

import org.jspecify.annotations.NullMarked;
