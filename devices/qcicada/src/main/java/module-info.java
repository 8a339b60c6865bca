/** Entropy from a QCicada, by signed reads. */
module org.aleator.devices.qcicada {
  requires static org.jspecify;
  requires transitive org.aleator.devices.core;
  requires org.aleator.devices.serial;
  requires org.bouncycastle.provider;

  exports org.aleator.devices.qcicada;

  provides org.aleator.devices.spi.QCicadaSourceFactory with
      org.aleator.devices.qcicada.service.QCicadaService;
}
