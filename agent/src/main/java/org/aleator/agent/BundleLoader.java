package org.aleator.agent;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;

/** Loads the agent and the libraries in its jar, apart from the application's classes. */
final class BundleLoader extends URLClassLoader {
  /** The provider knows the agent's copy of itself by this name. */
  static final String NAME = "aleator-agent";

  static {
    registerAsParallelCapable();
  }

  BundleLoader(URL jar) throws MalformedURLException {
    super(NAME, new URL[] {jar, bundled(jar)}, getPlatformClassLoader());
  }

  private static URL bundled(URL jar) throws MalformedURLException {
    String escaped = jar.toString().replace("!", "%21");
    return URI.create("jar:" + escaped + "!/META-INF/bundled/").toURL();
  }

  /** Looks here first, because the platform loader also hands out the application's modules. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("java.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      try {
        return loaded != null ? loaded : findClass(name);
      } catch (ClassNotFoundException e) {
        return getParent().loadClass(name);
      }
    }
  }
}
