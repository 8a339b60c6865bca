package org.aleator.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.aleator.cli.terminal.Bounds;
import org.jspecify.annotations.Nullable;

/** Whom the service answers, and how much it gives. */
record Policy(int maxBytes, int maxConcurrent, @Nullable String token) {
  private static final String SCHEME = "Bearer ";

  Policy {
    Bounds.check("--max-bytes", maxBytes, 1, 1 << 20);
    Bounds.check("--max-concurrent", maxConcurrent, 1, 1024);
  }

  /**
   * Returns whether an Authorization header will do, in a time that does not depend on the token.
   */
  boolean admits(@Nullable String authorization) {
    if (token == null) {
      return true;
    }
    return authorization != null
        && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            authorization.substring(SCHEME.length()).strip().getBytes(UTF_8),
            token.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "Policy[maxBytes=" + maxBytes + ", maxConcurrent=" + maxConcurrent + "]";
  }
}
