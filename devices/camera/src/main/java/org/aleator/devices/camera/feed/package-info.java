/** Where frames come from: a live camera or a folder of images. */
@NullMarked
package org.aleator.devices.camera.feed;

import org.jspecify.annotations.NullMarked;
