package org.aleator.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.testing.Fuzz;
import org.aleator.testing.Outcome;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PemIdentityTest {
  private static final char[] PASSWORD = "changeit".toCharArray();

  @TempDir
  static Path folder;

  private static KeyStore store;
  private static Path chain;
  private static byte[] pkcs8;

  @BeforeAll
  static void makeCertificate() throws Exception {
    Path file = folder.resolve("store.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-alias", "a"));
    keytool.addAll(List.of("-ext", "san=ip:127.0.0.1", "-storepass", "changeit"));
    keytool.addAll(List.of("-keystore", file.toString()));
    assertThat(Outcome.of(new ProcessBuilder(keytool)).exit()).isZero();
    store = KeyStore.getInstance(file.toFile(), PASSWORD);
    String certificate = pem("CERTIFICATE", store.getCertificate("a").getEncoded());
    chain = Files.writeString(folder.resolve("chain.pem"), certificate);
    pkcs8 = store.getKey("a", PASSWORD).getEncoded();
  }

  private static String pem(String type, byte[] der) {
    String body = Base64.getMimeEncoder().encodeToString(der);
    return "-----BEGIN " + type + "-----\r\n" + body + "\r\n-----END " + type + "-----\r\n";
  }

  private static SSLContext load(String key) throws Exception {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of());
    Path keyFile = Files.writeString(folder.resolve("key.pem"), key, UTF_16);
    return PemIdentity.load(terminal, chain, keyFile);
  }

  @Test
  void clientThatTrustsTheCertificateGetsBytesWithEitherFormOfKey() throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext trusting = SSLContext.getInstance("TLS");
    trusting.init(null, trust.getTrustManagers(), null);
    HttpClient client = HttpClient.newBuilder().sslContext(trusting).build();
    byte[] sec1 = PrivateKeyInfo.getInstance(pkcs8).getPrivateKey().getOctets();
    for (String key : List.of(pem("PRIVATE KEY", pkcs8), pem("EC PRIVATE KEY", sec1))) {
      Routes routes = new Routes(new ServiceTest.FakeSupply(), new Policy(32, 1, null), () -> 0);
      try (Service service = new Service(
          new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), load(key), routes, 1)) {
        URI uri = URI.create("https://127.0.0.1:" + service.port() + "/random?hex=true");
        assertThat(client
                .send(HttpRequest.newBuilder(uri).build(), BodyHandlers.ofString())
                .body())
            .matches("[0-9a-f]{64}");
        assertThat(HealthProbe.ask(service.port())).isEqualTo("ok");
      }
    }
  }

  private static SSLContext loadPiped(String both) throws Exception {
    OutputStream nowhere = OutputStream.nullOutputStream();
    InputStream in = new ByteArrayInputStream(both.getBytes(UTF_8));
    return PemIdentity.load(
        new Terminal(in, nowhere, nowhere, Map.of()), Path.of("-"), Path.of("-"));
  }

  @Test
  void brokenChainIsBadInput() throws Exception {
    String twice = Files.readString(chain).repeat(2) + pem("PRIVATE KEY", pkcs8);
    assertThatThrownBy(() -> loadPiped(twice))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("followed by its issuer's");
  }

  @Test
  void damagedPemIsLoadedOrRefused() throws Exception {
    byte[] sec1 = PrivateKeyInfo.getInstance(pkcs8).getPrivateKey().getOctets();
    String certificate = Files.readString(chain);
    Fuzz.refusedWith(Failure.class)
        .tries(300)
        .text(
            List.of(
                certificate + pem("PRIVATE KEY", pkcs8), pem("EC PRIVATE KEY", sec1) + certificate),
            PemIdentityTest::loadPiped);
  }

  @Test
  void unusableKeyIsRefusedAtTheStart() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    String another = pem("PRIVATE KEY", generator.generateKeyPair().getPrivate().getEncoded());
    assertThatThrownBy(() -> load(another)).hasMessageContaining("is not the key of");
    assertThatThrownBy(() -> load(pem("ENCRYPTED PRIVATE KEY", pkcs8)))
        .hasMessageContaining("is encrypted");
    assertThatThrownBy(() -> load("text")).hasMessageContaining("holds no private key");
    assertThatThrownBy(() -> load(another.substring(0, 80))).hasMessageContaining("damaged");
  }
}
