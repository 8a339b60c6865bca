package org.aleator.conformance.campaign;

/**
 * How far a {@link Campaign} has come. The counts of runs include those that it found finished.
 *
 * @param total the trials that were planned
 * @param ended the runs that have ended in any way
 * @param failed those of them in which the generator failed a test
 * @param broken those of them that did not finish, and so stay in their partial files
 * @param bytesFed what the batteries have read
 * @since 0.2.0
 */
public record CampaignProgress(int total, int ended, int failed, int broken, long bytesFed) {}
