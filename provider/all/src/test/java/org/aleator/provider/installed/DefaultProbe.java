package org.aleator.provider.installed;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** An application that knows nothing of Aleator, and does everything that wants randomness. */
final class DefaultProbe {
  static final String PASSWORD = "password";

  private DefaultProbe() {}

  /** Takes a key store that holds a server's key. */
  public static void main(String[] arguments) throws Exception {
    // The JDK makes this generator while initialising a class that device libraries use too.
    Thread.currentThread().interrupt();
    Files.delete(File.createTempFile("probe", null).toPath());
    System.out.println("interrupted " + Thread.interrupted());

    System.out.println("default " + new SecureRandom());
    System.out.println("strong " + SecureRandom.getInstanceStrong().getAlgorithm());
    System.out.println("seed " + SecureRandom.getSeed(20).length);
    System.out.println("uuid " + UUID.randomUUID().version());
    System.out.println("seeded " + new SecureRandom(new byte[8]).nextInt(1));
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, KeyGenerator.getInstance("AES").generateKey());
    System.out.println("iv " + cipher.getIV().length);
    System.out.println("pair "
        + KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic().getAlgorithm());
    System.out.println("tls " + handshake(new File(arguments[0])));
  }

  private static int handshake(File keyStore) throws Exception {
    KeyStore store = KeyStore.getInstance(keyStore, PASSWORD.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(store, PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = tls.getServerSocketFactory().createServerSocket(0, 1, loopback);
        Socket client = tls.getSocketFactory().createSocket(loopback, server.getLocalPort());
        Socket accepted = server.accept()) {
      CompletableFuture<Integer> received = CompletableFuture.supplyAsync(() -> {
        try {
          return accepted.getInputStream().read();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      });
      client.getOutputStream().write(42);
      return received.get();
    }
  }
}
