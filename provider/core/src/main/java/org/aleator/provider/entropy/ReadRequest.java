package org.aleator.provider.entropy;

import java.util.concurrent.CompletableFuture;
import org.aleator.devices.Deadline;

/**
 * One caller's wish for a device's bytes.
 *
 * @param number its place in the order of arrival
 * @param turn when the caller stops waiting for its turn
 */
record ReadRequest(
    long number, int length, Urgency urgency, Deadline turn, CompletableFuture<byte[]> result) {}
