package org.aleator.cli.catalogue;

import java.io.File;
import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import java.util.random.RandomGeneratorFactory;
import org.aleator.cli.random.Algorithms;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.RegisteredSource;
import org.aleator.devices.Settings;
import org.aleator.provider.AleatorProvider;
import org.aleator.provider.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tries each part on this computer. An absent device is a finding, not a failure. */
@Command(
    name = "doctor",
    description = "Show what works on this computer, and how to fix the rest. Opens each device.")
public final class DoctorCommand implements Callable<Integer> {
  record Check(String name, boolean works, String detail) {}

  record Report(int formatVersion, String java, String system, List<Check> checks) {}

  private final Terminal terminal;

  @Mixin
  private final ReportFormat format = new ReportFormat();

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Check> checks = new ArrayList<>();
    Algorithms.secureNames().forEach(name -> checks.add(secure(name)));
    checks.addAll(registered());
    checks.add(services());
    checks.add(vectors());
    checks.addAll(OpenClCheck.run());
    checks.add(tool("dieharder", "dieharder"));
    checks.add(tool("PractRand", "RNG_test"));
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    Report report = new Report(1, Runtime.version().toString(), system, checks);
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
    } else {
      terminal.println("Java " + report.java() + " on " + report.system());
      for (Check check : checks) {
        String verdict = check.works() ? "ok" : "no";
        terminal.printLine(
            "%s  %-19s %s", verdict, check.name(), Terminal.printable(check.detail()));
      }
    }
    boolean defaultWorks =
        checks.stream().anyMatch(check -> check.name().equals(Algorithms.DEFAULT) && check.works());
    return defaultWorks ? 0 : Failure.DEVICE_FAILED;
  }

  private static Check secure(String name) {
    try {
      SecureRandom random = Algorithms.openSecure(name);
      random.nextInt();
      return new Check(name, true, random.toString());
    } catch (Failure | ProviderException e) {
      return new Check(name, false, String.valueOf(e.getMessage()));
    }
  }

  private static List<Check> registered() {
    try {
      return RegisteredSource.all().stream().map(DoctorCommand::seedFrom).toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      return List.of(new Check("Registered sources", false, brokenRegistration(e)));
    }
  }

  static String brokenRegistration(Error cause) {
    return "a registered entropy source cannot be loaded (" + cause
        + "); correct or remove the jar that registers it";
  }

  /** Reads it through the provider, which holds it to {@code aleator.timeout}. */
  private static Check seedFrom(RegisteredSource source) {
    Settings settings = Settings.system().with("aleator.sources", source.className());
    try (AleatorProvider provider = new AleatorProvider(settings)) {
      SecureRandom.getInstance(Algorithms.DEFAULT, provider).nextInt();
      Status status = provider.status(Algorithms.DEFAULT).sources().get(0);
      return new Check(
          source.name(), status.failure().isEmpty(), status.failure().orElse(status.description()));
    } catch (NoSuchAlgorithmException | ProviderException e) {
      return new Check(source.name(), false, String.valueOf(e.getMessage()));
    }
  }

  private static Check services() {
    boolean found = RandomGeneratorFactory.all().anyMatch(f -> f.name().equals("Pcg64"));
    return new Check(
        "RandomGenerator.of",
        found,
        found
            ? "finds Aleator's generators"
            : "JDK 23 and later ignore generator services; start your application with"
                + " -javaagent:aleator-agent.jar, or call Generators.of");
  }

  private static Check vectors() {
    boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    String flag = "--add-modules jdk.incubator.vector";
    return new Check(
        "Vector API",
        present,
        present
            ? "present; applications get it with " + flag
            : "absent, so bulk fills give the same bits more slowly; add " + flag);
  }

  private Check tool(String name, String program) {
    Optional<File> found = Arrays.stream(
            terminal.environment().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
    return new Check(
        name,
        found.isPresent(),
        found
            .map(File::toString)
            .orElse(
                program + " is not on the PATH; install it if you want it for 'aleator stress'"));
  }
}
