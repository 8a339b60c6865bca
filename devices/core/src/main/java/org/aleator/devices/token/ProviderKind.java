package org.aleator.devices.token;

import java.security.Provider;
import java.util.regex.Pattern;

/** What stands behind a provider, as far as its names tell. Its output cannot. */
enum ProviderKind {
  /** SunPKCS11, on a library that is not known to be software. */
  PKCS11,
  /** One of the JDK's other providers, a well-known library, or a software token. */
  SOFTWARE,
  /** Anything else, such as an HSM maker's own provider. */
  UNKNOWN;

  /** SunPKCS11's description names its library, or null when it drives NSS's own modules. */
  private static final Pattern SOFTWARE_TOKEN =
      Pattern.compile("(?i)softhsm|softokn|using library null$");

  private static final Pattern SOFTWARE_PACKAGE =
      Pattern.compile("(org\\.bouncycastle|org\\.conscrypt|com\\.amazon\\.corretto)\\..*");

  static ProviderKind of(Provider provider) {
    Class<?> type = provider.getClass();
    if (type.getName().equals("sun.security.pkcs11.SunPKCS11")) {
      return SOFTWARE_TOKEN.matcher(provider.getInfo()).find() ? SOFTWARE : PKCS11;
    }
    boolean ofTheJdk = String.valueOf(type.getModule().getName()).matches("(java|jdk)\\..*");
    return ofTheJdk || SOFTWARE_PACKAGE.matcher(type.getName()).matches() ? SOFTWARE : UNKNOWN;
  }
}
