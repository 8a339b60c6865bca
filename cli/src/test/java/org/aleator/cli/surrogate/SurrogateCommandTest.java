package org.aleator.cli.surrogate;

import static org.aleator.cli.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurrogateCommandTest {
  @TempDir
  Path folder;

  private static double meanError(JsonObject report) {
    return report
        .getAsJsonObject("errors")
        .getAsJsonObject("atOptions")
        .get("mean")
        .getAsDouble();
  }

  @Test
  void aFileIsScoredUnderItsRecipeAndTheShippedNetworkDoesBetter() {
    Path file = folder.resolve("heston.surrogate");
    Run.aleator("surrogate", "train", "heston", "--seed=9", "--samples=1", "--steps=2", "-o", file);
    JsonObject own = score(file);
    assertThat(own.get("formatVersion").getAsInt()).isEqualTo(1);
    assertThat(own.get("training").toString())
        .isEqualTo("{\"model\":\"heston\",\"seed\":9,\"samples\":1,\"steps\":2}");
    assertThat(meanError(score("heston"))).isLessThan(meanError(own) / 10);
  }

  private static JsonObject score(Object network) {
    return Run.aleator("surrogate", "score", network, "--seed=1", "--samples=1", "--format=json")
        .json();
  }

  @Test
  void badInputIsRefusedBeforeAnyWork() throws IOException {
    assertRefused("surrogate train sabr -o " + folder.resolve("x"), "no surrogate for sabr");
    assertRefused("surrogate train heston -o " + folder, "is a folder");
    assertRefused("surrogate score hestn", "name a file, or one of heston");
    assertRefused(
        "surrogate score " + Files.writeString(folder.resolve("quotes.csv"), "strike,price"),
        "not a surrogate's file");
  }
}
