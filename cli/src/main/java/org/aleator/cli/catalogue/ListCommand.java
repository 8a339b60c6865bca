package org.aleator.cli.catalogue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import org.aleator.cli.random.Algorithms;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.Device;
import org.aleator.devices.RegisteredSource;
import org.aleator.generators.Algorithm;
import org.aleator.generators.Generators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code aleator list}: what exists. It touches no device; {@code doctor} says what works here. */
@Command(name = "list", description = "List the algorithms, with their known weaknesses.")
public final class ListCommand implements Callable<Integer> {
  private static final String COLUMNS = "  %-21s %4s  %-18s %s";

  private final Terminal terminal;

  @Mixin
  private final ReportFormat format = new ReportFormat();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Listing listing = new Listing(
        1, secure(), registered(), Generators.all().stream().map(Seeded::of).toList());
    if (format.isJson()) {
      ReportFormat.printJson(terminal, listing);
    } else {
      print(listing);
    }
    return 0;
  }

  private void print(Listing listing) throws IOException {
    terminal.println("Secure algorithms, for keys (`aleator doctor` tells which work here):\n");
    for (Secure secure : listing.secure()) {
      terminal.printLine("  %-21s %s", secure.name(), secure.summary());
    }
    if (!listing.registered().isEmpty()) {
      terminal.println("\nRegistered sources, which aleator.sources can name:\n");
      for (Registered source : listing.registered()) {
        terminal.printLine("  %-21s %s", source.name(), source.className());
      }
    }
    terminal.println("\nSeeded generators, for simulations and never for keys:\n");
    terminal.printLine(COLUMNS, "Name", "Bits", "Period", "Can");
    for (Seeded seeded : listing.seeded()) {
      String period = (seeded.periodIsExact() ? "" : ">= ") + seeded.period();
      String can = seeded.abilities().isEmpty() ? "-" : String.join(", ", seeded.abilities());
      terminal.printLine(COLUMNS, seeded.name(), seeded.wordBits(), period, can);
      terminal.println("      " + seeded.summary());
      for (String weakness : seeded.weaknesses()) {
        terminal.println("      Weakness: " + weakness);
      }
    }
  }

  private static List<Secure> secure() {
    List<Secure> all = new ArrayList<>();
    all.add(new Secure(
        Algorithms.DEFAULT,
        "The default. Entropy from the operating system, and from any aleator.sources."));
    for (Device device : Device.values()) {
      String source = switch (device) {
        case CAMERA -> "a covered camera";
        case QCICADA -> "a Crypta Labs QCicada";
        case HWRNG -> "the Linux kernel's hardware generator";
        case SERIAL -> "a generator on a serial port, such as a TrueRNG or a OneRNG";
        case TOKEN -> "an HSM, a smart card or a TPM, through PKCS#11";
      };
      all.add(new Secure(device.algorithm(), "Adds entropy from " + source + "."));
    }
    return all;
  }

  private List<Registered> registered() {
    try {
      return RegisteredSource.all().stream()
          .map(source -> new Registered(source.name(), source.className()))
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      terminal.say("warning: " + DoctorCommand.brokenRegistration(e));
      return List.of();
    }
  }

  /**
   * Writes a period, which is always a power of two times one less than another, or just the first.
   */
  private static String formula(BigInteger period) {
    int twos = period.getLowestSetBit();
    int rest = period.bitLength() - twos;
    if (rest == 1) {
      return "2^" + twos;
    }
    return "2^" + period.bitLength() + " - " + (twos == 0 ? "1" : "2^" + twos);
  }

  private record Listing(
      int formatVersion, List<Secure> secure, List<Registered> registered, List<Seeded> seeded) {}

  private record Secure(String name, String summary) {}

  private record Registered(String name, String className) {}

  private record Seeded(
      String name,
      String group,
      String summary,
      int wordBits,
      int stateBits,
      String stateWords,
      String period,
      boolean periodIsExact,
      int equidistribution,
      List<String> abilities,
      List<String> weaknesses) {
    static Seeded of(Algorithm algorithm) {
      List<String> abilities = new ArrayList<>();
      if (algorithm.isJumpable()) {
        abilities.addAll(List.of("jump", "leap", "advance"));
      }
      if (algorithm.isSplittable()) {
        abilities.add("split");
      }
      return new Seeded(
          algorithm.name(),
          algorithm.group(),
          algorithm.summary(),
          algorithm.wordBits(),
          algorithm.stateBits(),
          algorithm.stateWords(),
          formula(algorithm.period()),
          algorithm.isPeriodExact(),
          algorithm.equidistribution(),
          abilities,
          algorithm.weaknesses());
    }
  }
}
