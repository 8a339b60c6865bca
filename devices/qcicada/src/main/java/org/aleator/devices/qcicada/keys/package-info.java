/** P-256 public keys: reading them as people have them, and checking signatures. */
@NullMarked
package org.aleator.devices.qcicada.keys;

import org.jspecify.annotations.NullMarked;
