package org.aleator.gpu;

/**
 * What a device says that it can do.
 *
 * @param doubles whether it has double precision
 * @param memory its global memory, in bytes
 * @param largestBuffer the most bytes in one buffer
 * @param localMemory the most bytes that a work-group can share
 * @param largestGroup the most work-items in a one-dimensional work-group
 */
record DeviceLimits(
    boolean doubles, long memory, long largestBuffer, long localMemory, long largestGroup) {}
