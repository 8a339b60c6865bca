package org.aleator.cli.serve;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import javax.net.ssl.SSLContext;
import org.aleator.cli.random.SecureOption;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.cli.terminal.TokenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lets one machine with a device supply others. */
@Command(name = "serve", description = "Serve secure random bytes over HTTP.", sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
  static final int DEFAULT_PORT = 8787;
  static final String LOOPBACK = "127.0.0.1";

  private final Terminal terminal;

  @Mixin
  private final SecureOption algorithm = new SecureOption();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: the variable PORT, or " + DEFAULT_PORT + ". 0 picks a free one.")
  private @Nullable Integer port;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "Default: the variable ALEATOR_BIND, or " + LOOPBACK + ".")
  private @Nullable String bind;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The most bytes that one request to /random gets. Default: 1024.")
  private int maxBytes = 1024;

  @Option(
      names = "--max-concurrent",
      paramLabel = "N",
      description = "The most requests at once, and the most streams. Default: 4.")
  private int maxConcurrent = 4;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve HTTPS with this PEM certificate chain.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its PEM private key, unless the certificate's file holds that too.")
  private @Nullable Path key;

  @Mixin
  private final TokenOption token = new TokenOption();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, GeneralSecurityException, InterruptedException {
    Policy policy = new Policy(maxBytes, maxConcurrent, token.read(terminal));
    InetSocketAddress address = address();
    SSLContext tls = tls();
    SecureRandom random = algorithm.open();
    Routes routes = new Routes(new ProviderSupply(random), policy, System::nanoTime);
    try (Service service = new Service(address, tls, routes, maxConcurrent)) {
      CountDownLatch stop = StopSignal.listen();
      if (tls == null && !address.getAddress().isLoopbackAddress()) {
        terminal.say("warning: anyone on the network can read or alter the bytes; add --tls-cert");
      }
      String host = address.getAddress().getHostAddress();
      terminal.say("serving %s on %s://%s:%s"
          .formatted(
              random,
              tls == null ? "http" : "https",
              address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host,
              service.port()));
      stop.await();
    }
    terminal.say("stopped");
    return 0;
  }

  private InetSocketAddress address() {
    long number = DEFAULT_PORT;
    String variable = terminal.environment().getOrDefault("PORT", "").strip();
    if (port != null) {
      number = Bounds.check("--port", port, 0, 65_535);
    } else if (variable.matches("[0-9]{1,9}")) {
      number = Bounds.check("PORT", Long.parseLong(variable), 0, 65_535);
    } else if (!variable.isEmpty()) {
      throw Failure.badInput("PORT must be a port number, but was '" + variable + "'");
    }
    String host = bind != null
        ? bind
        : terminal.environment().getOrDefault("ALEATOR_BIND", "").strip();
    InetSocketAddress address =
        new InetSocketAddress(host.isEmpty() ? LOOPBACK : host, (int) number);
    if (address.isUnresolved()) {
      throw Failure.badInput((bind != null ? "--bind" : "ALEATOR_BIND")
          + " must be an address of this machine, but was '" + host + "'");
    }
    return address;
  }

  private @Nullable SSLContext tls() throws IOException, GeneralSecurityException {
    if (certificate != null) {
      return PemIdentity.load(terminal, certificate, key == null ? certificate : key);
    }
    if (key != null) {
      throw Failure.badInput("--tls-key needs its certificate; add --tls-cert");
    }
    return null;
  }
}
