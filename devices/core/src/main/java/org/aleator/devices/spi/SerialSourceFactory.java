package org.aleator.devices.spi;

/** The service that {@code aleator-devices-serial} provides. */
public interface SerialSourceFactory extends SourceFactory {}
