/**
 * The aleator command. This descriptor makes the compiler refuse any package that a module does not
 * export. It stays out of the jar, since the command runs on the class path.
 */
@SuppressWarnings("requires-automatic") // JFreeChart has no module descriptor.
module org.aleator.cli {
  requires static org.jspecify;
  requires com.google.gson;
  requires info.picocli;
  requires java.se;
  requires jdk.management;
  requires org.aleator.conformance;
  requires org.aleator.generators;
  requires org.aleator.pricing;
  requires org.aleator.processes;
  requires org.aleator.provider;
  requires org.aleator.series;
  requires org.bouncycastle.provider;
  requires org.eclipse.jetty.server;
  requires org.jfree.jfreechart;

  uses org.aleator.processes.spi.PathDevices;
}
