package org.aleator.cli.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** The container image's health check, which has no other HTTP client to ask {@code /health}. */
public final class HealthProbe {
  private static final int PATIENCE_MILLIS = 20_000;
  private static final int LONGEST_ANSWER = 4096;

  private HealthProbe() {}

  /** Prints the answer of the service on this computer's {@code PORT}, and exits with 0 if ok. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    String port = System.getenv().getOrDefault("PORT", "").strip();
    String verdict = ask(port.isEmpty() ? ServeCommand.DEFAULT_PORT : Integer.parseInt(port));
    System.out.println(verdict);
    System.exit(verdict.equals("ok") ? 0 : 1);
  }

  /** Returns the body of {@code /health}, over HTTP or else HTTPS, or why there is none. */
  static String ask(int port) throws GeneralSecurityException {
    try {
      return get(SocketFactory.getDefault(), port);
    } catch (IOException plain) {
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, new TrustManager[] {new AnyServer()}, null);
      try {
        return get(tls.getSocketFactory(), port);
      } catch (IOException e) {
        return "no answer on port " + port + ": " + plain.getMessage();
      }
    }
  }

  private static String get(SocketFactory sockets, int port) throws IOException {
    try (Socket socket = sockets.createSocket(ServeCommand.LOOPBACK, port)) {
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.getOutputStream().write("GET /health HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
      return body(socket.getInputStream().readNBytes(LONGEST_ANSWER));
    }
  }

  static String body(byte[] reply) throws IOException {
    String answer = new String(reply, UTF_8);
    int body = answer.indexOf("\r\n\r\n");
    if (!answer.startsWith("HTTP/") || body < 0) {
      throw new IOException("the reply is not HTTP");
    }
    return answer.substring(body).strip();
  }

  /** The certificate is for the public name, and the probe sends no secret and takes no bytes. */
  private static final class AnyServer implements X509TrustManager {
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) {}

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
