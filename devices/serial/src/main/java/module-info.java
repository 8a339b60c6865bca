/** Serial ports, and generators that stream bytes over one. */
@SuppressWarnings("module") // The module that it exports to is compiled after this one.
module org.aleator.devices.serial {
  requires static org.jspecify;
  requires transitive org.aleator.devices.core;
  requires com.fazecast.jSerialComm;

  exports org.aleator.devices.serial to
      org.aleator.devices.qcicada;
}
