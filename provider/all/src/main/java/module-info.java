/** The JCA provider with every driver and mechanism. */
module org.aleator.provider {
  requires static org.jspecify;
  requires transitive org.aleator.devices;
  requires transitive org.aleator.provider.core;
  // For the core, which uses it only if it is there.
  requires java.management;
  requires org.bouncycastle.provider;

  provides org.aleator.provider.drbg.HashMechanisms with
      org.aleator.provider.bouncycastle.BouncyCastleMechanisms;
}
