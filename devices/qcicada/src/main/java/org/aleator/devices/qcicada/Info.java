package org.aleator.devices.qcicada;

/**
 * Who a unit says it is. None of this is signed.
 *
 * <pre>{@code
 * String serial = unit.info().serial();
 * }</pre>
 *
 * @param serial such as {@code QC0000000217}
 * @param hardware such as {@code CICADA-QRNG-1.1}
 * @param firmware the firmware's version
 * @param core the version of the generator's core
 */
public record Info(String serial, String hardware, Version firmware, Version core) {
  /**
   * A version such as 5.14.
   *
   * @param major the part before the dot
   * @param minor the part after it
   */
  public record Version(int major, int minor) {
    @Override
    public String toString() {
      return major + "." + minor;
    }
  }

  /** Returns whether the firmware is 5.13 or later, which signed reads need. */
  public boolean signsReads() {
    return firmware.major() > 5 || (firmware.major() == 5 && firmware.minor() >= 13);
  }
}
