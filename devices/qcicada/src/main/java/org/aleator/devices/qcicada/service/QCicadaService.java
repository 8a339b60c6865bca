package org.aleator.devices.qcicada.service;

import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.qcicada.QCicadaSource;
import org.aleator.devices.spi.QCicadaSourceFactory;

/** Makes the source behind {@link org.aleator.devices.Device#QCICADA}. */
public final class QCicadaService implements QCicadaSourceFactory {
  @Override
  public EntropySource source(Settings settings) {
    return new QCicadaSource(settings);
  }
}
