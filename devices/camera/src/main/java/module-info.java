/** Entropy from the sensor noise of a covered camera. */
// Neither camera library has a module descriptor.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.aleator.devices.camera {
  requires static org.jspecify;
  requires transitive java.desktop;
  requires transitive org.aleator.devices.core;
  requires transitive webcam.capture;
  requires com.sun.jna;
  requires openpnp.capture.java;
  // For webcam.capture, which cannot ask for it.
  requires org.slf4j;

  exports org.aleator.devices.camera;

  provides org.aleator.devices.spi.CameraSourceFactory with
      org.aleator.devices.camera.service.CameraService;
}
