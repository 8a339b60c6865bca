package org.aleator.cli.serve;

import java.net.InetSocketAddress;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.aleator.cli.terminal.Failure;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The running server. Jetty reads requests and handshakes without a thread for each client. */
final class Service implements AutoCloseable {
  private static final Duration IDLE = Duration.ofSeconds(30);

  /** Beyond those that hold a slot: Jetty's own, and those that send short answers. */
  private static final int SPARE_THREADS = 32;

  private final Server server;
  private final ServerConnector connector;

  /** Starts to listen. */
  Service(InetSocketAddress address, @Nullable SSLContext tls, Routes routes, int slots) {
    QueuedThreadPool threads = new QueuedThreadPool(2 * slots + SPARE_THREADS);
    threads.setName("aleator-http");
    threads.setDaemon(true);
    threads.setStopTimeout(2000);
    server = new Server(threads);

    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Jetty would otherwise hand over an earlier request's token for one that differs in case.
    http.setHeaderCacheCaseSensitive(true);
    SslContextFactory.Server encryption = null;
    if (tls != null) {
      encryption = new SslContextFactory.Server();
      encryption.setSslContext(tls);
      http.addCustomizer(new SecureRequestCustomizer(false));
    }
    connector = new ServerConnector(server, encryption, new HttpConnectionFactory(http));
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setIdleTimeout(IDLE.toMillis());
    connector.setAcceptQueueSize(1024);
    server.addConnector(connector);
    server.setHandler(routes);
    server.setErrorHandler((request, response, done) -> {
      int status = response.getStatus();
      Routes.refuse(response, status, HttpStatus.getMessage(status), done);
      return true;
    });
    try {
      server.start();
    } catch (Exception e) {
      LifeCycle.stop(server);
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw Failure.badInput("cannot listen on %s port %d (%s); choose another --port or --bind"
          .formatted(address.getHostString(), address.getPort(), cause.getMessage()));
    }
  }

  int port() {
    return connector.getLocalPort();
  }

  /** Stops listening, lets short answers under way finish, and cuts the streams. */
  @Override
  public void close() {
    server.setStopTimeout(1000);
    try {
      server.stop();
    } catch (Exception e) {
      // An open stream outlasts the wait, which Jetty reports after it has closed everything.
    }
  }
}
