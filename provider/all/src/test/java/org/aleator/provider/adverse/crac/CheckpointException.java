package org.aleator.provider.adverse.crac;

public final class CheckpointException extends Exception {}
