package org.aleator.provider;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * How an algorithm, or one of its entropy sources, is doing.
 *
 * <pre>{@code
 * Status status = provider.status("CameraTRNG");
 * status.failure().ifPresent(System.err::println);
 * }</pre>
 *
 * <p>It tells of the latest attempt: devices are read only while an algorithm is in use. To check
 * one now, call {@link java.security.SecureRandom#reseed()} first.
 *
 * @param name the algorithm, or the source: a device's id, or {@code system}
 * @param description what really stands behind the name
 * @param state whether it works
 * @param failure the cause and cure of the present failure
 * @param lastReseed when the algorithm last took entropy in, or the source last gave some
 * @param reseeds how often that has happened
 * @param failures how many attempts at it have failed
 * @param bytes how much the algorithm has generated, buffered bytes included, or the source given
 * @param sources an algorithm's sources, the operating system last; empty for a source
 */
public record Status(
    String name,
    String description,
    State state,
    Optional<String> failure,
    Optional<Instant> lastReseed,
    long reseeds,
    long failures,
    long bytes,
    List<Status> sources) {

  /** Whether an algorithm or a source works. */
  public enum State {
    /** Nothing has been asked of it yet. */
    UNUSED,
    /** The latest attempt succeeded. */
    HEALTHY,
    /** A source of this algorithm is failing, but {@code nextBytes} still serves. */
    DEGRADED,
    /** The source gives no entropy, or the algorithm's {@code nextBytes} throws. */
    FAILED
  }

  /** Copies the list of sources. */
  public Status {
    sources = List.copyOf(sources);
  }
}
