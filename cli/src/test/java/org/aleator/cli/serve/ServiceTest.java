package org.aleator.cli.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.security.ProviderException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.cli.Refusals;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ServiceTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A source that can fail, and can hold requests of seven bytes until they are let go. */
  static final class FakeSupply implements Supply {
    final SplittableRandom random = new SplittableRandom(1);
    final Semaphore held = new Semaphore(0);
    final Semaphore letGo = new Semaphore(0);
    volatile Optional<String> failure = Optional.empty();

    @Override
    public void fill(byte[] bytes) {
      if (bytes.length == 7) {
        held.release();
        letGo.acquireUninterruptibly();
      }
      failure.ifPresent(cause -> {
        throw new ProviderException(cause);
      });
      synchronized (random) {
        random.nextBytes(bytes);
      }
    }

    @Override
    public Optional<String> failure() {
      return failure;
    }

    @Override
    public List<Source> sources() {
      return List.of(new Source("camera", failure.isEmpty(), 3, 1, 1.7e9));
    }
  }

  private final FakeSupply supply = new FakeSupply();
  private final AtomicLong clock = new AtomicLong();
  private final List<AutoCloseable> open = new ArrayList<>();
  private Service service;

  @BeforeEach
  void start() {
    start(null);
  }

  private void start(String token) {
    Routes routes = new Routes(supply, new Policy(1024, 2, token), clock::get);
    service =
        new Service(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, routes, 2);
    open.add(0, service);
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  private HttpRequest.Builder request(String target) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + service.port() + target));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), BodyHandlers.ofString());
  }

  private HttpResponse<String> get(String target) throws Exception {
    return send(request(target));
  }

  private HttpResponse<InputStream> stream() throws Exception {
    var response = CLIENT.send(request("/stream").build(), BodyHandlers.ofInputStream());
    open.add(0, response.body());
    return response;
  }

  private Socket sendRaw(String text) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port());
    open.add(0, socket);
    socket.getOutputStream().write(text.getBytes(US_ASCII));
    return socket;
  }

  @Test
  void healthProbeReportsHealthFailureAndAbsence() throws Exception {
    int port = service.port();
    assertThat(HealthProbe.ask(port)).isEqualTo("ok");
    supply.failure = Optional.of("the camera sees light");
    assertThat(HealthProbe.ask(port)).isEqualTo("the camera sees light");
    service.close();
    assertThat(HealthProbe.ask(port)).startsWith("no answer on port " + port);
  }

  @Test
  void healthProbeReadsOrRefusesADamagedReply() {
    Fuzz.refusedWith(IOException.class)
        .tries(300)
        .bytes(
            List.of("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok".getBytes(US_ASCII)),
            HealthProbe::body);
  }

  @Test
  void randomGivesTheSourcesBytesAndIsNeverCacheable() throws Exception {
    byte[] expected = new byte[32];
    new SplittableRandom(1).nextBytes(expected);
    var response = CLIENT.send(request("/random").build(), BodyHandlers.ofByteArray());
    assertThat(response.body()).isEqualTo(expected);
    assertThat(response.headers().allValues("Cache-Control")).containsExactly("no-store");
    assertThat(get("/random?bytes=1024&hex=true").body()).matches("[0-9a-f]{2048}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes=0",
        "bytes=-1",
        "bytes=1025",
        "bytes=1e3",
        "bytes=",
        "bytes=4294967297",
        "bytes=1&bytes=2",
        "hex=maybe",
        "byte=64",
        "bytes=%3Cb%3E"
      })
  void badParameterGetsAPlainReason(String query) throws Exception {
    var response = get("/random?" + query);
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/plain");
    assertThat(response.body()).containsAnyOf("bytes", "hex").doesNotContain("3C", "<");
  }

  @Test
  void garbledQueriesGiveAnOrderInRangeOrARefusal() {
    new Fuzz(error -> error instanceof Refusal refusal && refusal.status() == 400, 2000)
        .text(
            List.of("bytes=100&hex=true", "hex=0&bytes=1", "bytes=32&"),
            query -> assertThat(Order.parse(query, 100).bytes()).isBetween(1, 100));
  }

  @Test
  void otherRoutesMethodsAndGarbageAreRefusedInPlainText() throws Exception {
    assertThat(get("/").statusCode()).isEqualTo(404);
    assertThat(send(request("/random").DELETE()).statusCode()).isEqualTo(405);
    assertThat(new String(sendRaw("<b>\r\n\r\n").getInputStream().readAllBytes(), US_ASCII))
        .contains(" 400 ", "text/plain")
        .doesNotContain("<b>");
  }

  @Test
  void headOfAStreamEnds() throws Exception {
    for (int i = 0; i < 2; i++) {
      var head = request("/stream").method("HEAD", HttpRequest.BodyPublishers.noBody());
      assertThat(send(head).statusCode()).isEqualTo(200);
    }
    assertThat(get("/health").body()).isEqualTo("ok");
  }

  @Test
  void requestsPastTheLimitAreToldToRetry() throws Exception {
    List<CompletableFuture<HttpResponse<String>>> slow = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      slow.add(CLIENT.sendAsync(request("/random?bytes=7").build(), BodyHandlers.ofString()));
    }
    supply.held.acquire(2);
    var refused = get("/random");
    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.headers().firstValue("Retry-After")).hasValue("1");
    assertThat(get("/health").body()).isEqualTo("ok");
    supply.letGo.release(2);
    assertThat(slow).allMatch(response -> response.join().statusCode() == 200);
    assertThat(get("/random").statusCode()).isEqualTo(200);
  }

  @Test
  void streamsShareNoBytesAndLeaveRoomForRandom() throws Exception {
    Set<ByteBuffer> blocks = new HashSet<>();
    for (var stream : List.of(stream(), stream())) {
      for (int i = 0; i < 20_000; i++) {
        blocks.add(ByteBuffer.wrap(stream.body().readNBytes(16)));
      }
    }
    assertThat(blocks).hasSize(40_000);
    assertThat(stream().statusCode()).isEqualTo(429);
    assertThat(get("/random").statusCode()).isEqualTo(200);
  }

  @Test
  void unreadStreamLosesItsPlaceToANewClient() throws Exception {
    stream();
    stream();
    // The two make progress until the sockets' buffers are full.
    int status = 429;
    for (int tries = 0; status == 429 && tries < 10_000; tries++) {
      clock.addAndGet(StreamSlots.PATIENCE.toNanos());
      status = stream().statusCode();
    }
    assertThat(status).isEqualTo(200);
    assertThat(get("/metrics").body()).contains("\naleator_open_streams 2\n");
  }

  @Test
  void idleAndHalfSentRequestsHoldNothing() throws Exception {
    for (int i = 0; i < 100; i++) {
      sendRaw(i % 2 == 0 ? "" : "GET /random HTTP/1.1\r\nHost: x\r\nX-Slow: ");
    }
    assertThat(get("/random").statusCode()).isEqualTo(200);
  }

  @Test
  void failedSourceGivesItsCauseAndNoBytesUntilItIsBack() throws Exception {
    InputStream running = stream().body();
    supply.failure = Optional.of("the camera is unplugged; plug it in");
    for (String route : List.of("/random", "/stream", "/health")) {
      var response = get(route);
      assertThat(response.statusCode()).isEqualTo(503);
      assertThat(response.body()).isEqualTo("the camera is unplugged; plug it in\n");
    }
    assertThatThrownBy(() -> running.transferTo(OutputStream.nullOutputStream()))
        .isInstanceOf(IOException.class);
    assertThat(get("/metrics").body()).contains("aleator_source_up{source=\"camera\"} 0\n");
    supply.failure = Optional.empty();
    assertThat(get("/health").body()).isEqualTo("ok");
  }

  @Test
  void metricsCountRequestsAndBytes() throws Exception {
    get("/random?bytes=10");
    get("/random?bytes=5&hex=true");
    get("/secret-name");
    send(request("/random").method("HEAD", HttpRequest.BodyPublishers.noBody()));
    assertThat(get("/metrics").body())
        .contains(
            "# TYPE aleator_requests_total counter\n",
            "aleator_requests_total{route=\"/random\",code=\"200\"} 3\n",
            "aleator_requests_total{route=\"other\",code=\"404\"} 1\n",
            "aleator_served_bytes_total 15\n",
            "aleator_source_last_reseed_timestamp_seconds{source=\"camera\"} 1700000000\n");
  }

  @Test
  void tokenGuardsAllButTheBareStateOfHealth() throws Exception {
    start("s3cret");
    for (String route : List.of("/random", "/stream", "/metrics")) {
      assertThat(get(route).statusCode()).isEqualTo(401);
      assertThat(send(request(route).header("Authorization", "Bearer s3cre")).statusCode())
          .isEqualTo(401);
    }
    assertThat(send(request("/random").header("Authorization", "bearer s3cret")).statusCode())
        .isEqualTo(200);
    supply.failure = Optional.of("unplugged");
    assertThat(get("/health").statusCode()).isEqualTo(503);
    assertThat(get("/health").body()).doesNotContain("unplugged");
  }

  @Test
  void tokensCaseCountsOnAKeptAliveConnection() throws Exception {
    start("s3cret");
    String request = "GET /random?hex=1 HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\n%s\r\n";
    Socket socket = sendRaw(
        request.formatted("s3cret", "") + request.formatted("S3CRET", "Connection: close\r\n"));
    assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
        .containsSubsequence("HTTP/1.1 200", "HTTP/1.1 401");
  }

  @Test
  void busyPortIsOneSentence() {
    Refusals.assertRefused("serve --port " + service.port(), "choose another --port");
  }

  @ParameterizedTest
  @CsvSource({
    "serve --port 0 --algorithm Pcg64, not secure",
    "serve --port 65536, --port must lie in",
    "serve --port 0 --max-bytes 0, --max-bytes must lie in",
    "serve --port 0 --tls-key key.pem, add --tls-cert",
    "serve --port 0 --token-file -, is empty"
  })
  void badUsageIsRefused(String commandLine, String reason) {
    Refusals.assertRefused(commandLine, reason);
  }
}
