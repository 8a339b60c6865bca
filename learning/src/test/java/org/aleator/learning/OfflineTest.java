package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These tests only compute settings. None starts DJL with them. */
class OfflineTest {
  private final Properties properties = new Properties();

  @TempDir
  Path home;

  private void configure(Map<String, String> environment) throws IOException {
    properties.setProperty("user.home", home.toString());
    Offline.configure(environment, properties);
  }

  @Test
  void setsWhatDjlReads() throws IOException {
    properties.setProperty("ai.djl.offline", "false");
    configure(Map.of());
    assertThat(properties)
        .containsEntry("ai.djl.offline", "true")
        .containsEntry("OPT_OUT_TRACKING", "true")
        .containsEntry(
            "ENGINE_CACHE_DIR", home.toRealPath().resolve(".aleator/djl").toString());
  }

  @ParameterizedTest
  @CsvSource({"DJL_OFFLINE, false", "OPT_OUT_TRACKING, 1", "ENGINE_CACHE_DIR, ''"})
  void environmentThatWouldOverrideThemIsRefused(String name, String value) {
    assertThatIOException()
        .isThrownBy(() -> configure(Map.of(name, value)))
        .withMessageContaining(name);
  }

  @ParameterizedTest
  @CsvSource({"rwxr-xr-x, ''", "rwxrwxrwx, below"})
  @DisabledOnOs(OS.WINDOWS)
  void cacheOpenToOthersIsRefused(String mode, String child) throws IOException {
    Path open = Files.createDirectory(home.resolve("open"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString(mode));
    assertThatIOException()
        .isThrownBy(() -> configure(Map.of("DJL_CACHE_DIR", open.resolve(child).toString())))
        .withMessageContaining("other users");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void cacheOfAnotherUserIsRefused() throws IOException {
    Path cache = Files.createDirectory(home.resolve("cache")).toRealPath();
    int owner = (Integer) Files.getAttribute(cache, "unix:uid");
    if (owner == 0) {
      // Root's folders are trusted, but root can give one away.
      owner = 4321;
      Files.setAttribute(cache, "unix:uid", owner);
    }
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwx------"));
    NativeCache.checkProtected(cache, owner);
    int someoneElse = owner + 1;
    assertThatIOException()
        .isThrownBy(() -> NativeCache.checkProtected(cache, someoneElse))
        .withMessageContaining("other users can write " + cache);
  }
}
