package org.aleator.provider.jvm;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hears of CRaC's checkpoints and restores through {@code org.crac}, if the application has it. */
public final class Checkpoints implements InvocationHandler {
  private final Runnable beforeCheckpoint;
  private final Runnable afterRestore;

  /** CRaC holds its resources weakly, so they last as long as this object. */
  @SuppressWarnings("unused")
  private @Nullable Object resource;

  private Checkpoints(Runnable beforeCheckpoint, Runnable afterRestore) {
    this.beforeCheckpoint = beforeCheckpoint;
    this.afterRestore = afterRestore;
  }

  /** Has the two actions run for as long as the result is kept. */
  public static Checkpoints watch(Runnable beforeCheckpoint, Runnable afterRestore) {
    Checkpoints watch = new Checkpoints(beforeCheckpoint, afterRestore);
    // The agent's class loader does not see the class path.
    for (ClassLoader loader :
        Arrays.asList(Checkpoints.class.getClassLoader(), ClassLoader.getSystemClassLoader())) {
      try {
        watch.register(loader);
        break;
      } catch (ClassNotFoundException | LinkageError absent) {
        // It is optional, and an application whose copy does not load can take no checkpoint.
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(
            "Aleator could not register with org.crac; use version 1.3.0 or later of it", e);
      }
    }
    return watch;
  }

  private void register(@Nullable ClassLoader loader) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.crac.Resource", false, loader);
    resource = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
    Object context = Class.forName("org.crac.Core", true, loader)
        .getMethod("getGlobalContext")
        .invoke(null);
    Class.forName("org.crac.Context", false, loader)
        .getMethod("register", type)
        .invoke(context, resource);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // It implements equals.
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    switch (method.getName()) {
      case "beforeCheckpoint" -> beforeCheckpoint.run();
      case "afterRestore" -> afterRestore.run();
      case "equals" -> {
        return proxy == arguments[0];
      }
      default -> {
        return method.invoke(this, arguments);
      }
    }
    return null;
  }
}
