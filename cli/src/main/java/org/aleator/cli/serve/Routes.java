package org.aleator.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jetty.http.HttpStatus.BAD_REQUEST_400;
import static org.eclipse.jetty.http.HttpStatus.METHOD_NOT_ALLOWED_405;
import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;
import static org.eclipse.jetty.http.HttpStatus.OK_200;
import static org.eclipse.jetty.http.HttpStatus.SERVICE_UNAVAILABLE_503;
import static org.eclipse.jetty.http.HttpStatus.TOO_MANY_REQUESTS_429;
import static org.eclipse.jetty.http.HttpStatus.UNAUTHORIZED_401;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.ProviderException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers the four routes. */
final class Routes extends Handler.Abstract {
  private static final List<String> PATHS = List.of("/random", "/stream", "/health", "/metrics");
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String BINARY = "application/octet-stream";
  private static final int CHUNK = 1 << 16;
  private static final Duration LONGEST_STALL = Duration.ofHours(1);

  private final Supply supply;
  private final Policy policy;
  private final Metrics metrics = new Metrics();
  private final StreamSlots streams;
  private final Semaphore orders;
  private final Semaphore probe = new Semaphore(1);

  Routes(Supply supply, Policy policy, LongSupplier nanoTime) {
    this.supply = supply;
    this.policy = policy;
    this.streams = new StreamSlots(policy.maxConcurrent(), nanoTime);
    this.orders = new Semaphore(policy.maxConcurrent());
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    String path = Request.getPathInContext(request);
    String route = PATHS.contains(path) ? path : "other";
    try {
      boolean admitted = policy.admits(request.getHeaders().get(HttpHeader.AUTHORIZATION));
      if (!admitted && !route.equals("/health")) {
        throw new Refusal(UNAUTHORIZED_401, "send the header Authorization: Bearer TOKEN");
      }
      if (!request.getMethod().equals("GET") && !isHead(request)) {
        throw new Refusal(METHOD_NOT_ALLOWED_405, "only GET and HEAD are served");
      }
      switch (route) {
        case "/random" -> random(request, response, done);
        case "/stream" -> stream(request, response, done);
        case "/health" -> health(admitted, response, done);
        case "/metrics" -> {
          String text = metrics.render(streams.open(), supply.sources());
          succeed(route, response, Metrics.CONTENT_TYPE, text.getBytes(UTF_8), done);
        }
        default -> throw new Refusal(NOT_FOUND_404, "the routes are " + String.join(", ", PATHS));
      }
    } catch (Refusal refusal) {
      metrics.answered(route, refusal.status());
      refuse(response, refusal.status(), String.valueOf(refusal.getMessage()), done);
    }
    return true;
  }

  /** The slot covers only the making of the bytes, so the client's pace has no hold on it. */
  private void random(Request request, Response response, Callback done) throws Refusal {
    Order order = Order.parse(request.getHttpURI().getQuery(), policy.maxBytes());
    if (!orders.tryAcquire()) {
      throw tooMany("requests");
    }
    byte[] bytes;
    try {
      bytes = draw(new byte[order.bytes()]);
    } finally {
      orders.release();
    }
    metrics.served(isHead(request) ? 0 : bytes.length);
    byte[] body = order.hex() ? HexFormat.of().formatHex(bytes).getBytes(UTF_8) : bytes;
    succeed("/random", response, order.hex() ? TEXT : BINARY, body, done);
  }

  private void stream(Request request, Response response, Callback done) throws Refusal {
    String query = request.getHttpURI().getQuery();
    if (query != null && !query.isEmpty()) {
      throw new Refusal(BAD_REQUEST_400, "/stream takes no parameters");
    }
    EndPoint client = request.getConnectionMetaData().getConnection().getEndPoint();
    try (StreamSlots.Slot slot =
        streams.take(client::close).orElseThrow(() -> tooMany("streams"))) {
      byte[] chunk = draw(new byte[CHUNK]);
      metrics.answered("/stream", OK_200);
      head(response, OK_200, BINARY);
      if (isHead(request)) {
        response.write(false, null, done);
        return;
      }
      client.setIdleTimeout(LONGEST_STALL.toMillis());
      try {
        while (true) {
          Content.Sink.write(response, false, ByteBuffer.wrap(chunk));
          metrics.served(CHUNK);
          slot.progressed();
          supply.fill(chunk);
        }
      } catch (IOException | ProviderException e) {
        // This cuts the connection before the closing chunk, which clients report as an error.
        done.failed(e);
      }
    }
  }

  private void health(boolean admitted, Response response, Callback done) throws Refusal {
    Optional<String> failure = probeSource().or(supply::failure);
    if (failure.isPresent()) {
      throw new Refusal(
          SERVICE_UNAVAILABLE_503,
          admitted ? failure.get() : "the source has failed; send the token to learn why");
    }
    succeed("/health", response, TEXT, "ok".getBytes(UTF_8), done);
  }

  /** An unused source is not reseeded and so cannot be seen to fail or recover: draw a byte. */
  private Optional<String> probeSource() {
    if (probe.tryAcquire()) {
      try {
        supply.fill(new byte[1]);
      } catch (ProviderException e) {
        return Optional.of(String.valueOf(e.getMessage()));
      } finally {
        probe.release();
      }
    }
    return Optional.empty();
  }

  private static boolean isHead(Request request) {
    return request.getMethod().equals("HEAD");
  }

  private byte[] draw(byte[] bytes) throws Refusal {
    try {
      supply.fill(bytes);
      return bytes;
    } catch (ProviderException e) {
      throw new Refusal(SERVICE_UNAVAILABLE_503, String.valueOf(e.getMessage()));
    }
  }

  private Refusal tooMany(String what) {
    return new Refusal(
        TOO_MANY_REQUESTS_429,
        "at most " + policy.maxConcurrent() + " " + what + " are served at once; try again");
  }

  private void succeed(String route, Response response, String type, byte[] body, Callback done) {
    metrics.answered(route, OK_200);
    head(response, OK_200, type);
    response.write(true, ByteBuffer.wrap(body), done);
  }

  /** Sends an error status with its reason as plain text. */
  static void refuse(Response response, int status, String reason, Callback done) {
    HttpFields.Mutable headers = head(response, status, TEXT);
    switch (status) {
      case UNAUTHORIZED_401 -> headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
      case METHOD_NOT_ALLOWED_405 -> headers.put(HttpHeader.ALLOW, "GET, HEAD");
      case TOO_MANY_REQUESTS_429 -> headers.put(HttpHeader.RETRY_AFTER, "1");
      default -> {}
    }
    Content.Sink.write(response, true, reason + "\n", done);
  }

  private static HttpFields.Mutable head(Response response, int status, String type) {
    response.setStatus(status);
    return response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, type)
        .put(HttpHeader.CACHE_CONTROL, "no-store")
        .put("X-Content-Type-Options", "nosniff");
  }
}
