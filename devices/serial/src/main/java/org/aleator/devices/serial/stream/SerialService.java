package org.aleator.devices.serial.stream;

import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.serial.PortList;
import org.aleator.devices.spi.SerialSourceFactory;

/** Makes the source behind {@link org.aleator.devices.Device#SERIAL}. */
public final class SerialService implements SerialSourceFactory {
  @Override
  public EntropySource source(Settings settings) {
    return new SerialSource(
        SerialSettings.of(settings),
        () -> PortList.list(GeneratorLine.GENERATOR),
        System::nanoTime);
  }
}
