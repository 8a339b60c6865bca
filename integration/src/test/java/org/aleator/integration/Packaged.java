package org.aleator.integration;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;

/** The packaged distribution, and a way to run a test program against its jars. */
final class Packaged {
  static final Path HOME = Project.root().resolve("cli/target/aleator");
  static final Path LIB = HOME.resolve("lib");
  static final Path AGENT = LIB.resolve("aleator-agent.jar");
  static final Path GENERATORS = LIB.resolve("aleator-generators.jar");
  static final Path ALL_JARS = LIB.resolve("*");
  static final List<Path> CORE =
      List.of(LIB.resolve("aleator-provider-core.jar"), LIB.resolve("aleator-devices-core.jar"));

  static final Path PROGRAMS = Project.locationOf(Packaged.class);

  private Packaged() {}

  /** Runs {@code program} in a new JVM whose class path holds only it and {@code jars}. */
  static Outcome run(List<String> options, List<Path> jars, Class<?> program, String... arguments) {
    List<Path> classPath = new ArrayList<>(jars);
    classPath.add(PROGRAMS);
    List<String> command = new ArrayList<>(options);
    command.addAll(List.of("-cp", join(classPath), program.getName()));
    command.addAll(Arrays.asList(arguments));
    return Outcome.ofJava(command.toArray(String[]::new));
  }

  /** Returns the core, and the distribution's jars of these names. */
  static List<Path> coreAnd(String... names) {
    return Stream.concat(CORE.stream(), Stream.of(names).map(name -> LIB.resolve(name + ".jar")))
        .toList();
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
