package org.aleator.devices.spi;

/** The service that {@code aleator-devices-camera} provides. */
public interface CameraSourceFactory extends SourceFactory {}
