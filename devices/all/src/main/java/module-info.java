/** Every entropy source, with its driver. */
module org.aleator.devices {
  requires transitive org.aleator.devices.camera;
  requires transitive org.aleator.devices.core;
  requires transitive org.aleator.devices.qcicada;
  requires transitive org.aleator.devices.serial;
}
