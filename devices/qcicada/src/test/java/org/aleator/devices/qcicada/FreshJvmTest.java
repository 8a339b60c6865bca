package org.aleator.devices.qcicada;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.devices.qcicada.child.Child;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What happens only once in a JVM: loading the native library, and first use of each class. */
@EnabledOnOs(OS.LINUX)
class FreshJvmTest extends WithUnit {
  private Path temporary;
  private Path home;
  private Path folder;

  @BeforeEach
  void makeFolders(@TempDir Path parent) throws IOException {
    folder = parent.toRealPath();
    temporary = folder("tmp", "rwx------");
    home = folder("home", "rwx------");
  }

  private Path folder(String name, String mode) throws IOException {
    Path made = Files.createDirectories(folder.resolve(name));
    return Files.setPosixFilePermissions(made, PosixFilePermissions.fromString(mode));
  }

  private String child(String... options) {
    List<String> command = new ArrayList<>(List.of(
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Djava.io.tmpdir=" + temporary,
        "-Duser.home=" + home,
        "-cp",
        Outcome.classPath()));
    unit.settings().forEach((name, value) -> command.add("-D" + name + "=" + value));
    command.addAll(List.of(options));
    command.add(Child.class.getName());
    Outcome outcome = Outcome.ofJava(command.toArray(String[]::new));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.err()).doesNotContain("Exception", "Error");
    return outcome.out();
  }

  @Test
  void needsNoSecureRandomAndLeavesTheSharedFolderAlone() throws IOException {
    // What another user could have prepared: a library, and a link for jSerialComm to clean up.
    Path planted = folder("tmp/jSerialComm/2.11.4", "rwxrwxrwx").resolve("libjSerialComm.so");
    Files.writeString(planted, "planted");
    Path precious = Files.writeString(folder("documents", "rwx------").resolve("thesis"), "kept");
    Files.createSymbolicLink(temporary.resolve("jSerialComm/old"), precious.getParent());
    String key =
        Base64.getEncoder().encodeToString(unit.device().pair().getPublic().getEncoded());

    assertThat(child("-Daleator.qcicada.deviceKey=" + key))
        .contains("(CA-certified and pinned key)", "loaded " + temporary + "/aleator-")
        .doesNotContain("changed");
    assertThat(planted).hasContent("planted");
    assertThat(precious).hasContent("kept");
    assertThat(temporary.toFile().list()).containsExactly("jSerialComm");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void temporaryFolderThatOthersCanWriteIsPassedOver() throws IOException {
    folder("tmp", "rwxrwxrwx");
    assertThat(child()).contains("loaded " + home + "/aleator-");
    folder("home", "rwxrwx---");
    assertThat(child())
        .contains("refused", "other users can write " + temporary, "set java.io.tmpdir");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void givenLibraryPathMustBeProtected() throws IOException {
    Path given = folder("libraries", "rwxr-xr-x");
    Path library = Files.writeString(given.resolve("libjSerialComm.so"), "planted");
    Files.setPosixFilePermissions(library, PosixFilePermissions.fromString("rw-rw-rw-"));
    assertThat(child("-DjSerialComm.library.path=" + given))
        .contains("refused: jSerialComm.library.path", "other users can write " + library);
  }

  @Test
  void libraryOnTheSearchPathMustBeProtected() throws IOException {
    Path shared = folder("shared", "rwxrwxrwx");
    Path library = Files.writeString(shared.resolve("libjSerialComm.so"), "planted");
    assertThat(child("-Djava.library.path=" + home + ":" + shared))
        .contains("refused: jSerialComm would load " + library, "out of java.library.path");
  }

  @Test
  void firstUseInAShutdownHookNamesThatCause() {
    assertThat(child("-Dchild.atExit=true")).contains("refused: the JVM is shutting down");
  }

  @Test
  void fallbackFromAnEmptyLibraryPathStaysInThePrivateFolder() throws IOException {
    assertThat(child("-DjSerialComm.library.path=" + folder("empty", "rwxr-xr-x")))
        .contains("loaded " + temporary + "/aleator-");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void missingBuildIsAClearError() {
    assertThat(child("-Dos.arch_full=vax")).contains("refused", "native library did not load");
    assertThat(temporary).isEmptyDirectory();
    assertThat(home).isEmptyDirectory();
  }

  @Test
  @EnabledForJreRange(minVersion = 24)
  void deniedNativeAccessNamesTheFlag() {
    assertThat(child("--illegal-native-access=deny"))
        .contains("refused", "--enable-native-access=ALL-UNNAMED");
  }

  @Test
  void portHeldByAnotherProcessIsBusy() throws IOException {
    try (QCicada holder = QCicada.open(settings)) {
      assertThat(child("-Dchild.seconds=1")).contains(unit.port() + " is busy");
      assertThat(holder.status().healthy()).isTrue();
      assertThat(unit.requests(STOP)).isOne();
    }
  }

  @Test
  void worksOnTheModulePath() {
    String modules = Stream.of(Outcome.classPath().split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar") || entry.matches(".*/devices/.*/classes"))
        .filter(entry -> !entry.matches(".*(junit|surefire|aleator-testing)[^/]*\\.jar"))
        .collect(joining(File.pathSeparator));
    assertThat(
            child(
                "--module-path=" + modules,
                "--add-modules=org.aleator.devices.qcicada",
                // Without this, jSerialComm would list, and so open, the computer's built-in ports.
                "--add-opens=com.fazecast.jSerialComm/com.fazecast.jSerialComm=org.aleator.devices.serial"))
        .containsPattern("loaded " + temporary + "/aleator-[-\\w]+/Linux/");
  }
}
