package org.aleator.devices.spi;

/** The service that {@code aleator-devices-qcicada} provides. */
public interface QCicadaSourceFactory extends SourceFactory {}
