/** Fractional Gaussian noise and Brownian motion on OpenCL devices. */
@SuppressWarnings("requires-automatic") // JOCL has no module descriptor.
module org.aleator.gpu {
  requires static org.jspecify;
  requires transitive org.aleator.processes;
  requires java.logging; // For JOCL.
  requires jocl;
  requires org.aleator.numerics;

  exports org.aleator.gpu;

  provides org.aleator.processes.spi.PathDevices with
      org.aleator.gpu.command.OpenClPathDevices;
}
