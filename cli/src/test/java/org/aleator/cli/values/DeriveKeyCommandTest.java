package org.aleator.cli.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.aleator.cli.Refusals;
import org.aleator.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeriveKeyCommandTest {
  private static Run derive(String password, String options) {
    return Run.piping(password.getBytes(UTF_8), (Object[]) ("derive-key " + options).split(" "));
  }

  /** From the reference argon2 command and Python's hashlib, with the salt "somesalt". */
  @ParameterizedTest
  @CsvSource({
    "password, --kdf argon2id, 661fefbd6f29bcbc8f4646abc32a9d7a4645bb5c059537f8a5587f31adbecccd",
    "password, --iterations 2 --memory 256 --parallelism 2 --length 24,"
        + " e5c9a33c83899d2f5c89bb9da84f83377a0290539f87632f",
    "password, --kdf pbkdf2, a8d172a37d3bbd7db7009a2a858d38b3722a6b60f482172f4fe6afbef8a450bb",
    "'pässword ', --kdf pbkdf2 --iterations 1000 --length 40,"
        + " eeeccf63306b7bf9117b8b7622949f9444c32ed82e7f1bf5f0e43c6664c6fd7ee6b7f64e6ed67c77"
  })
  void keyEqualsOtherImplementations(String password, String options, String key) {
    assertThat(derive(password + "\r\n", options + " --salt 736f6d6573616c74").out())
        .startsWith("key: " + key + "\n");
  }

  @Test
  void blankThatAnEditorMayHaveAddedDrawsAWarning() {
    assertThat(derive("pw \n", "--memory 64").err()).contains("ends with white space");
    assertThat(derive("p w\n", "--memory 64").err()).isEmpty();
  }

  @Test
  void freshSaltIsPrintedAndGivesTheKeyAgain() {
    JsonObject first = derive("pw", "--memory 64 --format json").json();
    JsonObject second = derive("pw", "--memory 64 --format json").json();
    assertThat(second.get("key")).isNotEqualTo(first.get("key"));
    String salt = first.get("salt").getAsString();
    assertThat(salt).hasSize(32);
    assertThat(derive("pw", "--memory 64 --format json --salt " + salt).json()).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "derive-key, the password is empty",
    "derive-key --password hunter2, other users can see",
    "derive-key --algorithm Pcg64, not secure",
    "derive-key --salt abc, --salt must be",
    "derive-key --length 8, --length must lie in",
    "derive-key --memory 8, --memory must lie in",
    "derive-key --kdf pbkdf2 --memory 64, pbkdf2 has no --memory"
  })
  void badUsageIsRefused(String commandLine, String reason) {
    Refusals.assertRefused(commandLine, reason);
  }
}
