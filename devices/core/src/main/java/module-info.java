/** Settings, health tests, conditioning and the entropy sources that need no library. */
@SuppressWarnings("module") // The modules that it exports to are compiled after this one.
module org.aleator.devices.core {
  requires static org.jspecify;

  exports org.aleator.devices;
  exports org.aleator.devices.health to
      org.aleator.devices.camera,
      org.aleator.devices.qcicada,
      org.aleator.devices.serial;
  exports org.aleator.devices.natives to
      org.aleator.devices.camera,
      org.aleator.devices.serial;
  exports org.aleator.devices.setting to
      org.aleator.devices.camera,
      org.aleator.devices.qcicada,
      org.aleator.devices.serial,
      org.aleator.provider.core;
  exports org.aleator.devices.spi to
      org.aleator.devices.camera,
      org.aleator.devices.qcicada,
      org.aleator.devices.serial;
  exports org.aleator.devices.worker to
      org.aleator.devices.camera,
      org.aleator.devices.serial,
      org.aleator.provider.core;

  uses org.aleator.devices.EntropySource;
  uses org.aleator.devices.spi.CameraSourceFactory;
  uses org.aleator.devices.spi.QCicadaSourceFactory;
  uses org.aleator.devices.spi.SerialSourceFactory;
}
