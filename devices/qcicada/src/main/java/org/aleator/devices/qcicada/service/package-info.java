/** Offers this driver to the core. */
@NullMarked
package org.aleator.devices.qcicada.service;

import org.jspecify.annotations.NullMarked;
