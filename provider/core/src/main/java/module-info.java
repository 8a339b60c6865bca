/** The JCA provider: DRBG and reseeding. It needs only {@code java.base} at run time. */
@SuppressWarnings("module") // The module that it exports to is compiled after this one.
module org.aleator.provider.core {
  requires static java.management;
  requires static org.jspecify;
  requires transitive org.aleator.devices.core;

  exports org.aleator.provider;
  exports org.aleator.provider.drbg to
      org.aleator.provider;

  uses org.aleator.provider.drbg.HashMechanisms;

  provides java.security.Provider with
      org.aleator.provider.AleatorProvider;
}
