package org.aleator.benchmarks.provider;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What one thread asks for. */
@State(Scope.Thread)
public class SmallRequest {
  /** A key, a nonce or a UUID; or two requests of four bytes, as the JDK makes them. */
  @Param({"16 bytes", "nextLong"})
  public String request;

  private final byte[] bytes = new byte[16];
  private boolean word;

  @Setup
  public void choose() {
    word = request.equals("nextLong");
  }

  long from(Contender contender) {
    if (word) {
      return contender.random.nextLong();
    }
    contender.random.nextBytes(bytes);
    return bytes[0];
  }
}
