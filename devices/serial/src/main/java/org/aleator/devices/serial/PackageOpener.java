package org.aleator.devices.serial;

/** A module that a user may have named in {@code --add-opens} in place of this one. */
public interface PackageOpener {
  /** Opens a type's package to this module, if it is open to the provider's. */
  void passOn(Class<?> type);
}
