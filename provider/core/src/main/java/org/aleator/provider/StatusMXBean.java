package org.aleator.provider;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Status} over JMX. With {@code aleator.jmx=true} each algorithm registers one for itself
 * and one for each of its sources when it is first used.
 *
 * <pre>{@code
 * ObjectName name = new ObjectName("org.aleator:type=Source,algorithm=HwRNG,name=hwrng");
 * long failures = JMX.newMXBeanProxy(server, name, StatusMXBean.class).getFailures();
 * }</pre>
 */
public interface StatusMXBean {
  /** Returns what really stands behind the name. */
  String getDescription();

  /** Returns whether it works. */
  Status.State getState();

  /** Returns the cause and cure of the present failure, or null. */
  @Nullable
  String getFailure();

  /** Returns the time of the last reseed in milliseconds since 1970, or 0 before the first. */
  long getLastReseedMillis();

  /** Returns how often the algorithm has taken entropy in, or the source given some. */
  long getReseeds();

  /** Returns how many attempts at that have failed. */
  long getFailures();

  /** Returns how much the algorithm has generated, or the source given. */
  long getBytes();
}
