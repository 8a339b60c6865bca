package org.aleator.integration.programs;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.catalina.Context;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Tomcat;

/** Deploys a WAR three times in an embedded Tomcat on loopback, and sends each a request. */
public final class Redeploys {
  private Redeploys() {}

  /** Takes Tomcat's folder and the WAR. */
  public static void main(String[] arguments) throws Exception {
    Files.createDirectories(Path.of(arguments[0], "webapps"));
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(arguments[0]);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.getHost();
    tomcat.start();
    List<WeakReference<ClassLoader>> deployments = new ArrayList<>();
    try {
      for (int i = 0; i < 3; i++) {
        deployments.add(deployUseAndStop(tomcat, arguments[1]));
      }
      for (int i = 0; i < 20 && deployments.stream().anyMatch(each -> !each.refersTo(null)); i++) {
        System.gc();
        Thread.sleep(100);
      }
      System.out.println(
          "leaked " + deployments.stream().filter(each -> !each.refersTo(null)).count());
    } finally {
      tomcat.stop();
    }
  }

  private static WeakReference<ClassLoader> deployUseAndStop(Tomcat tomcat, String war)
      throws IOException {
    Context application = tomcat.addWebapp("/app", war);
    Tomcat.addServlet(application, "default", new DefaultServlet());
    application.addServletMappingDecoded("/", "default");
    WeakReference<ClassLoader> loader =
        new WeakReference<>(application.getLoader().getClassLoader());
    HttpURLConnection request = (HttpURLConnection)
        URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/app/none")
            .toURL()
            .openConnection(Proxy.NO_PROXY);
    request.setReadTimeout(120_000);
    request.getResponseCode();
    request.disconnect();
    tomcat.getHost().removeChild(application);
    return loader;
  }
}
