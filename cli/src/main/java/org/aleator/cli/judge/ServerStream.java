package org.aleator.cli.judge;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.aleator.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a running {@code aleator serve}, from {@code /stream} or in pieces from
 * {@code /random}. It never ends: a server that stops has failed, and what it sent is not judged.
 */
final class ServerStream extends InputStream {
  private static final int HTTP_BUSY = 429;
  private static final int PATIENCE_MILLIS = 60_000;
  private static final int BUSY_RETRIES = 10;
  private static final int LONGEST_PAUSE_SECONDS = 5;
  private static final int USUAL_PIECE = 1024;
  private static final int LONGEST_REASON = 320;
  private static final String NOT_HTTP = "its reply is not valid HTTP";

  private final String base;
  private final @Nullable String token;
  private final LongConsumer pauseNanos;
  private boolean inPieces;
  private final boolean mayUsePieces;
  private int piece = USUAL_PIECE;
  private @Nullable HttpURLConnection stream;
  private InputStream body = InputStream.nullInputStream();

  ServerStream(String url, @Nullable String token, LongConsumer pauseNanos) {
    String trimmed = url.replaceFirst("/+$", "");
    base = trimmed.replaceFirst("(?<!/)/(random|stream)$", "");
    String route = trimmed.substring(base.length());
    inPieces = route.equals("/random");
    mayUsePieces = !route.equals("/stream");
    this.token = token;
    this.pauseNanos = pauseNanos;
  }

  /** Takes the server's address, which may end in either route to choose it. */
  static ServerStream open(String url, @Nullable String token) {
    if (!isPlainAddress(url)) {
      // The address is not repeated, since it may hold a password.
      throw Failure.badInput(
          "--server takes an address like http://localhost:8787, with no user name or query");
    }
    return new ServerStream(url, token, LockSupport::parkNanos);
  }

  private static boolean isPlainAddress(String url) {
    try {
      URI uri = new URI(url);
      return url.matches("(?i)https?://[^@?#]+") && uri.getHost() != null && uri.getPort() < 65_536;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, into.length);
    try {
      int count;
      while ((count = body.read(into, offset, length)) < 0) {
        if (stream != null) {
          throw new IOException("the stream ended");
        }
        body = inPieces ? nextPiece() : openStream();
      }
      return count;
    } catch (IOException e) {
      throw unreadable(String.valueOf(e.getMessage()));
    } catch (Failure e) {
      throw e;
    } catch (RuntimeException e) {
      // The JDK's client throws these on some malformed headers and chunk sizes.
      throw unreadable(NOT_HTTP);
    }
  }

  private Failure unreadable(String reason) {
    return Failure.outside("cannot read from " + base + " ("
        + reason.substring(0, Math.min(LONGEST_REASON, reason.length()))
        + "); check the address, and what the server's /health route says");
  }

  private InputStream openStream() throws IOException {
    HttpURLConnection answer = get("/stream", mayUsePieces ? 0 : BUSY_RETRIES);
    int status = answer.getResponseCode();
    if (mayUsePieces && (status == HTTP_NOT_FOUND || status == HTTP_BUSY)) {
      answer.disconnect();
      inPieces = true;
      return nextPiece();
    }
    stream = answer;
    return bytesOf(answer);
  }

  private InputStream nextPiece() throws IOException {
    HttpURLConnection answer = get("/random?bytes=" + piece, BUSY_RETRIES);
    if (answer.getResponseCode() == HTTP_BAD_REQUEST && piece > 1) {
      // The server was started with a lower --max-bytes.
      answer.disconnect();
      piece /= 2;
      return nextPiece();
    }
    try (InputStream in = bytesOf(answer)) {
      byte[] bytes = in.readNBytes(piece + 1);
      if (bytes.length != piece) {
        throw new IOException("it did not send the " + piece + " bytes asked for");
      }
      return new ByteArrayInputStream(bytes);
    }
  }

  private HttpURLConnection get(String route, int retries) throws IOException {
    HttpURLConnection answer =
        (HttpURLConnection) URI.create(base + route).toURL().openConnection();
    // A redirect would have another server judged under this one's name, and sent its token.
    answer.setInstanceFollowRedirects(false);
    answer.setConnectTimeout(PATIENCE_MILLIS);
    answer.setReadTimeout(PATIENCE_MILLIS);
    answer.setRequestProperty("Accept-Encoding", "identity");
    if (token != null) {
      answer.setRequestProperty("Authorization", "Bearer " + token);
    }
    if (answer.getResponseCode() != HTTP_BUSY || retries == 0) {
      return answer;
    }
    int pause = Math.min(LONGEST_PAUSE_SECONDS, answer.getHeaderFieldInt("Retry-After", 1));
    answer.disconnect();
    pauseNanos.accept(TimeUnit.SECONDS.toNanos(pause));
    return get(route, retries - 1);
  }

  private InputStream bytesOf(HttpURLConnection answer) throws IOException {
    int status = answer.getResponseCode();
    if (status < 0) {
      throw new IOException(NOT_HTTP);
    }
    if (status == HTTP_UNAUTHORIZED) {
      throw Failure.badInput(base + (token == null ? " needs a token" : " refused the token")
          + "; give the server's token in ALEATOR_TOKEN or with --token-file");
    }
    if (status != HTTP_OK) {
      try (InputStream error = answer.getErrorStream()) {
        String reason =
            error == null ? "" : ": " + new String(error.readNBytes(LONGEST_REASON), UTF_8).strip();
        throw new IOException("it answered " + status + reason);
      }
    }
    if (String.valueOf(answer.getContentType()).matches("(?i)(text/|application/json).*")) {
      throw new IOException("it sent " + answer.getContentType() + ", not bytes");
    }
    String encoding = answer.getContentEncoding();
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      // Compressed bytes look random whatever went in.
      throw new IOException("it sent the bytes encoded as " + encoding);
    }
    return answer.getInputStream();
  }

  @Override
  public void close() {
    if (stream != null) {
      stream.disconnect();
    }
  }
}
