package org.aleator.provider.adverse.crac;

public final class RestoreException extends Exception {}
