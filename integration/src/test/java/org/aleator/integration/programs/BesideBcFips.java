package org.aleator.integration.programs;

import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;
import org.aleator.provider.AleatorProvider;

/** Encrypts with bc-fips under a key and a nonce from Aleator. */
public final class BesideBcFips {
  private BesideBcFips() {}

  public static void main(String[] arguments) throws Exception {
    Security.insertProviderAt(new AleatorProvider(), 1);
    Provider fips = Class.forName("org.bouncycastle.jcajce.provider.BouncyCastleFipsProvider")
        .asSubclass(Provider.class)
        .getConstructor()
        .newInstance();
    Security.insertProviderAt(fips, 2);
    SecureRandom random = new SecureRandom();
    KeyGenerator keys = KeyGenerator.getInstance("AES", fips);
    keys.init(256, random);
    SecretKey key = keys.generateKey();
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding", fips);
    cipher.init(Cipher.ENCRYPT_MODE, key, random);
    byte[] sealed = cipher.doFinal(new byte[] {42});
    cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters());
    System.out.println(random.getAlgorithm() + " " + cipher.doFinal(sealed)[0]);
  }
}
