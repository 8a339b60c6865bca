package org.aleator.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class TokenOptionTest {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  private static String fromVariable(String value) throws IOException {
    Map<String, String> environment = Map.of("ALEATOR_TOKEN", value);
    return new TokenOption()
        .read(new Terminal(InputStream.nullInputStream(), NOWHERE, NOWHERE, environment));
  }

  @Test
  void tokenThatCannotStandInAHeaderIsRefusedUnshown() throws IOException {
    assertThat(fromVariable(" " + "k".repeat(4096) + "\n")).isEqualTo("k".repeat(4096));
    for (String token : List.of("k".repeat(4097), "open sesame", "s\u00e9same", "a\u007fb")) {
      assertThatThrownBy(() -> fromVariable(token))
          .hasMessageContaining("ALEATOR_TOKEN must be 1 to 4096 ASCII")
          .hasMessageNotContaining(token);
    }
  }

  @Test
  void damagedFileGivesAPlainTokenOrARefusal() {
    TokenOption option = CommandLine.populateCommand(new TokenOption(), "--token-file", "-");
    List<byte[]> files = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")
        .map(charset -> "\ufeff0f3a-Secret_9\r\n".getBytes(Charset.forName(charset)))
        .toList();
    Fuzz.refusedWith(Failure.class).bytes(files, file -> {
      Terminal terminal = new Terminal(new ByteArrayInputStream(file), NOWHERE, NOWHERE, Map.of());
      assertThat(option.read(terminal)).matches("\\p{Graph}{1,4096}");
    });
  }
}
