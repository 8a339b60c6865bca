package org.aleator.testing.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageRunnerTest {
  @TempDir
  Path scratch;

  private int run(String page) throws IOException {
    return new PageRunner(scratch, ".", scratch)
        .run(Files.writeString(scratch.resolve("page.md"), page), scratch);
  }

  @Test
  void blocksShareAFolderAndMarkedOnesAreLeftOut() throws IOException {
    assertThat(run("""
        ```sh
        echo 'two   words' | tee note.txt  # prints words
        ```

        ```text
        two words
        ...
        ```

        <!-- not run: needs a camera -->
        ```sh
        false
        ```

        ```java
        long size = new java.io.File("note.txt").length(); // 12, with the line's end
        System.out.println(Math.PI); // 3.1416
        double[] thirds = {1 / 3.0, 2 / 3.0}; // [0.33, 0.667]
        String word = "a" + "b"; // "ab"
        ```
        """)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "sh ~ false | cat ~ the exit code was 1",
        "sh ~ echo one # prints two ~ lacks 'two'",
        "sh ~ echo one\\n```\\n\\n```text\\ntwo ~ lacks 'two'",
        "java ~ double pi = Math.PI; // 3.1415 ~ the page says 3.1415",
        "java ~ if (args == null) {\\nint one = 1; // 1\\n} ~ lacks 'checked the value on line 2.'",
        "java ~ Math.abs(1); // 1 ~ needs a declaration"
      })
  void aWrongPageFails(String language, String code, String message) {
    assertThatThrownBy(
            () -> run("# Title\n```" + language + "\n" + code.translateEscapes() + "\n```\n"))
        .hasMessageStartingWith("page.md, line 2: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"[1, 2]", "[1, 2, 4]", "[1, 2, 3, 4]", "\"1, 2, 3\"", "1", "true"})
  void aListAgreesOnlyWithItself(String stated) {
    assertThatThrownBy(() -> StatedValues.check("", stated, List.of(1, 2, 3)))
        .hasMessageEndingWith("but the value is [1, 2, 3]");
  }
}
