package org.aleator.devices.all;

import org.aleator.devices.serial.PackageOpener;

/** Lets {@code --add-opens ...=org.aleator.devices} reach the serial driver. */
public final class SerialPackageOpener implements PackageOpener {
  @Override
  public void passOn(Class<?> type) {
    Module owner = type.getModule();
    if (owner.isOpen(type.getPackageName(), SerialPackageOpener.class.getModule())) {
      owner.addOpens(type.getPackageName(), PackageOpener.class.getModule());
    }
  }
}
