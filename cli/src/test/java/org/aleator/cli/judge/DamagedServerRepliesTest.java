package org.aleator.cli.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.cli.terminal.Failure;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A mock on loopback gives one reply to every request. In a reply, {@code ~} stands for 512 bytes
 * of data, so that the damage falls on the protocol.
 */
class DamagedServerRepliesTest {
  private static final String DATA = "x".repeat(512);
  private static final String OK = "HTTP/1.1 200 OK\r\nContent-Type: application/octet-stream\r\n";
  private static final String CHUNKED = OK + "Transfer-Encoding: chunked\r\n\r\n";
  private static final List<String> REPLIES = List.of(
      OK + "Content-Length: 1024\r\nConnection: close\r\n\r\n~~",
      CHUNKED + "200\r\n~\r\n200;a=b\r\n~\r\n0\r\n\r\n",
      "HTTP/1.1 100 Continue\r\n\r\n" + OK + "Keep-Alive: timeout=5, max=2\r\n\r\n~~",
      "HTTP/1.1 302 Found\r\nLocation: /moved\r\nContent-Length: 0\r\n\r\n",
      "HTTP/1.1 400 Bad Request\r\nContent-Length: 4\r\n\r\nless",
      "HTTP/1.1 401 Unauthorized\r\nWWW-Authenticate: Bearer realm=\"a\"\r\n\r\n",
      "HTTP/1.1 429 Too Many Requests\r\nRetry-After: 1\r\nContent-Length: 4\r\n\r\nbusy",
      "HTTP/1.1 503 Unavailable\r\nTransfer-Encoding: chunked\r\n\r\n6\r\nfrozen\r\n0\r\n\r\n");

  private final AtomicInteger requests = new AtomicInteger();
  private volatile String reply = "";
  private ServerSocket server;
  private Thread answering;

  @BeforeEach
  void start() throws IOException {
    server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    answering = new Thread(() -> {
      while (!server.isClosed()) {
        answer();
      }
    });
    answering.start();
  }

  @AfterEach
  void stop() throws IOException, InterruptedException {
    server.close();
    answering.join();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/random"})
  void damagedReplyGivesDataOrOneShortMessage(String route) {
    Fuzz.refusedWith(Failure.class)
        .tries(100)
        .bytes(REPLIES.stream().map(text -> text.getBytes(ISO_8859_1)).toList(), bytes -> {
          String text = new String(bytes, ISO_8859_1);
          try {
            assertThat(read(route, text)).hasSize(1024);
            assertThat(text).contains("200");
          } catch (Failure refusal) {
            assertThat(refusal.getMessage())
                .hasSizeLessThan(500)
                .doesNotContain("(null)", "answered -1");
          }
          assertThat(requests.get()).isLessThan(50);
        });
  }

  @Test
  void malformedOrCompressedReplyIsRefusedWithItsCause() {
    assertRefused("SSH-2.0-OpenSSH_9.2\r\n", "not valid HTTP");
    assertRefused("HTTP/1.1 401 No\r\nWWW-Authenticate: a=b\r\n\r\n", "not valid HTTP");
    assertRefused(CHUNKED + "-1\r\n~~\r\n0\r\n\r\n", "cannot read from");
    assertRefused(CHUNKED + "7fffffff\r\n~", "cannot read from");
    assertRefused(OK + "Content-Encoding: gzip\r\n\r\n~~", "encoded as gzip");
    assertRefused("HTTP/1.1 200 OK\r\nContent-Type: text/~~~~\r\n\r\n", "it sent text/");
  }

  private void assertRefused(String text, String cause) {
    for (String route : List.of("/stream", "/random")) {
      assertThatThrownBy(() -> read(route, text))
          .isInstanceOf(Failure.class)
          .message()
          .contains(cause)
          .hasSizeLessThan(500);
    }
  }

  private byte[] read(String route, String text) throws IOException {
    reply = text.replace("~", DATA);
    requests.set(0);
    String url = "http://127.0.0.1:" + server.getLocalPort() + route;
    try (ServerStream stream = new ServerStream(url, null, nanos -> {})) {
      return stream.readNBytes(1024);
    }
  }

  private void answer() {
    try (Socket client = server.accept()) {
      var request = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      if (request.lines().anyMatch(String::isEmpty)) {
        requests.incrementAndGet();
        client.getOutputStream().write(reply.getBytes(ISO_8859_1));
      }
    } catch (IOException | UncheckedIOException e) {
      // The client has hung up on a reply that it refuses, or the test is over.
    }
  }
}
