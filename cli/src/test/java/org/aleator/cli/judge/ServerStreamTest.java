package org.aleator.cli.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.cli.Run;
import org.aleator.cli.terminal.Failure;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerStreamTest {
  private static final byte[] DATA = TestCommandTest.noise(3000);
  private static final String BINARY = "application/octet-stream";

  private HttpServer server;
  private String url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void streamIsJudged() {
    server.createContext("/stream", exchange -> send(exchange, 200, BINARY, DATA));
    assertJudgedTheData(judge(url + "/"));
  }

  @Test
  void busyServerWithSmallPiecesIsReadFromRandom() {
    ByteArrayInputStream supply = new ByteArrayInputStream(DATA);
    AtomicInteger requests = new AtomicInteger();
    server.createContext("/stream", exchange -> refuse(exchange, 429, "too many streams"));
    server.createContext("/random", exchange -> {
      int bytes = Integer.parseInt(exchange.getRequestURI().getQuery().replace("bytes=", ""));
      if (requests.incrementAndGet() % 4 == 0) {
        exchange.getResponseHeaders().set("Retry-After", "0");
        refuse(exchange, 429, "busy");
      } else if (bytes > 300) {
        refuse(exchange, 400, "at most 300");
      } else {
        send(exchange, 200, BINARY, supply.readNBytes(bytes));
      }
    });
    assertJudgedTheData(judge(url));
  }

  @Test
  void tokenIsSentAndItsLackExplained(@TempDir Path folder) throws IOException {
    server.createContext("/stream", exchange -> {
      boolean known =
          "Bearer sesame".equals(exchange.getRequestHeaders().getFirst("Authorization"));
      send(exchange, known ? 200 : 401, BINARY, DATA);
    });
    assertRefused(judge(url), 2, "--token-file");
    assertJudgedTheData(
        judge(url, "--token-file=" + Files.writeString(folder.resolve("token"), "sesame\n")));
  }

  @Test
  void failedSourceIsNoVerdict() {
    server.createContext("/", exchange -> refuse(exchange, 503, "the camera is frozen"));
    assertRefused(judge(url), 3, "503: the camera is frozen");
  }

  @Test
  void tooFewBytesAreNoVerdict() {
    server.createContext("/", exchange -> send(exchange, 200, BINARY, new byte[1500]));
    assertRefused(judge(url + "/stream"), 3, "the stream ended");
    assertRefused(judge(url + "/random"), 3, "1024 bytes asked for");
  }

  @Test
  void webPageOrRedirectIsNotJudged() {
    server.createContext("/page", exchange -> send(exchange, 200, "text/html", DATA));
    server.createContext("/moved", exchange -> {
      exchange.getResponseHeaders().set("Location", url + "/page");
      refuse(exchange, 302, "moved");
    });
    assertRefused(judge(url + "/page"), 3, "text/html");
    assertRefused(judge(url + "/moved"), 3, "302");
  }

  /** Opening asks nothing of a server: only a read would. */
  @Test
  void damagedAddressIsTakenOrRefused() {
    Fuzz.refusedWith(Failure.class)
        .text(
            List.of("http://localhost:8787/stream", "https://[::1]:1/a%20b/random/"),
            address -> ServerStream.open(address, null).close());
  }

  private static Run judge(String address) {
    return judge(address, "--format=text");
  }

  private static Run judge(String address, String option) {
    return Run.aleator("test", "quick", "--server", address, "--bytes=2048", option);
  }

  private static void assertJudgedTheData(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    String expected = Run.piping(DATA, "test", "quick", "-", "--bytes=2048").out();
    assertThat(run.out()).startsWith(expected.substring(0, expected.indexOf("Judged")));
  }

  private static void assertRefused(Run run, int exit, String cause) {
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    send(exchange, status, "text/plain", reason.getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
