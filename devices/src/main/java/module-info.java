/** Entropy sources: capture, health tests and conditioning. */
// Neither camera library has a module descriptor, and the provider is compiled after this module.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
module org.aleator.devices {
  requires static org.jspecify;
  requires transitive java.desktop;
  requires transitive webcam.capture;
  requires com.fazecast.jSerialComm;
  requires com.sun.jna;
  requires openpnp.capture.java;
  requires org.bouncycastle.provider;
  // For webcam.capture, which cannot ask for it.
  requires org.slf4j;

  exports org.aleator.devices;
  exports org.aleator.devices.camera;
  exports org.aleator.devices.qcicada;
  exports org.aleator.devices.setting to
      org.aleator.provider;
  exports org.aleator.devices.worker to
      org.aleator.provider;
}
