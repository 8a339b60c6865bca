/** Serial ports, and generators that stream bytes over one. */
@SuppressWarnings("module") // The modules that it exports to are compiled after this one.
module org.aleator.devices.serial {
  requires static org.jspecify;
  requires transitive org.aleator.devices.core;
  requires com.fazecast.jSerialComm;

  exports org.aleator.devices.serial to
      org.aleator.devices,
      org.aleator.devices.qcicada;

  uses org.aleator.devices.serial.PackageOpener;

  provides org.aleator.devices.spi.SerialSourceFactory with
      org.aleator.devices.serial.stream.SerialService;
}
