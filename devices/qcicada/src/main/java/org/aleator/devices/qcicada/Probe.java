package org.aleator.devices.qcicada;

import java.util.Optional;
import org.aleator.devices.DeviceException;

/**
 * What a port said when asked who it is. Exactly one of the two answers is present.
 *
 * <pre>{@code
 * QCicada.probe(Settings.system()).forEach(probe -> probe.unit().ifPresent(System.out::println));
 * }</pre>
 *
 * @param port the port's name
 * @param unit the QCicada there
 * @param failure why none was found there
 */
public record Probe(String port, Optional<Info> unit, Optional<DeviceException> failure) {}
