package org.aleator.provider;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.management.InstanceAlreadyExistsException;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/** One algorithm's MXBeans. Only {@code aleator.jmx=true} loads this class, and JMX with it. */
final class Monitoring {
  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
  private final List<ObjectName> names = new ArrayList<>();

  Monitoring(Supplier<Status> algorithm) {
    Status first = algorithm.get();
    register("type=Algorithm,name=" + first.name(), algorithm);
    for (int i = 0; i < first.sources().size(); i++) {
      int index = i;
      register(
          "type=Source,algorithm=" + first.name() + ",name="
              + first.sources().get(i).name(),
          () -> algorithm.get().sources().get(index));
    }
  }

  private void register(String keys, Supplier<Status> status) {
    for (int instance = 1; ; instance++) {
      try {
        ObjectName name =
            new ObjectName("org.aleator:" + keys + (instance == 1 ? "" : ",instance=" + instance));
        server.registerMBean(new Bean(status), name);
        names.add(name);
        return;
      } catch (InstanceAlreadyExistsException e) {
        // Another provider object has this name, so try the next number.
      } catch (JMException e) {
        warn("register " + keys, e);
        return;
      }
    }
  }

  void unregister() {
    for (ObjectName name : names) {
      try {
        server.unregisterMBean(name);
      } catch (JMException e) {
        warn("unregister " + name, e);
      }
    }
  }

  private static void warn(String action, JMException cause) {
    System.getLogger("org.aleator").log(System.Logger.Level.WARNING, "Could not " + action, cause);
  }

  private record Bean(Supplier<Status> status) implements StatusMXBean {
    @Override
    public String getDescription() {
      return status.get().description();
    }

    @Override
    public Status.State getState() {
      return status.get().state();
    }

    @Override
    public @Nullable String getFailure() {
      return status.get().failure().orElse(null);
    }

    @Override
    public long getLastReseedMillis() {
      return status.get().lastReseed().map(Instant::toEpochMilli).orElse(0L);
    }

    @Override
    public long getReseeds() {
      return status.get().reseeds();
    }

    @Override
    public long getFailures() {
      return status.get().failures();
    }

    @Override
    public long getBytes() {
      return status.get().bytes();
    }
  }
}
