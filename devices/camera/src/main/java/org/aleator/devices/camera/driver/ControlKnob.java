package org.aleator.devices.camera.driver;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * A control that a camera offers.
 *
 * @param minimum its lowest value
 * @param maximum its highest value
 * @param standard the maker's default
 * @param reader gives its value, or nothing if the camera will not tell
 * @param writer asks for a value, which the camera may refuse or round
 */
public record ControlKnob(
    int minimum, int maximum, int standard, Supplier<OptionalInt> reader, IntConsumer writer) {}
