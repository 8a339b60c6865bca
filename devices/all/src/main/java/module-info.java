/** Every entropy source, with its driver. */
module org.aleator.devices {
  requires static org.jspecify;
  requires transitive org.aleator.devices.camera;
  requires transitive org.aleator.devices.core;
  requires transitive org.aleator.devices.qcicada;
  requires transitive org.aleator.devices.serial;

  provides org.aleator.devices.serial.PackageOpener with
      org.aleator.devices.all.SerialPackageOpener;
}
