package org.aleator.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Random;
import javax.imageio.ImageIO;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.sts.Sts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputJudgeTest {
  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  private static JsonObject json(JudgingReport report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writeJson(out);
    return JsonParser.parseString(out.toString(UTF_8)).getAsJsonObject();
  }

  /** The larger size needs two chunks of image data. */
  @ParameterizedTest
  @ValueSource(ints = {2048, 32_768})
  void imageIoReadsTheDataBackFromThePage(int length) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputJudge.ofCapture(Input.of(noise(length)), "<script>").quick().writeHtml(out);
    String page = out.toString(UTF_8);
    assertThat(page).contains("&lt;script&gt;").doesNotContain("<script");
    byte[] png = Base64.getDecoder().decode(page.replaceAll("(?s).*base64,([^\"]*).*", "$1"));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(((DataBufferByte) image.getRaster().getDataBuffer()).getData())
        .isEqualTo(noise(length));
  }

  @Test
  void everyStreamIsInTheJsonUntilTheReportIsClosed() throws IOException {
    JudgingReport report =
        InputJudge.ofCapture(Input.of(noise(3500)), "data").sts(Sts.standard().withLength(8000));
    assertThat(report.bitsLeftOver()).hasValue(4000);
    assertThat(json(report).getAsJsonArray("streams")).hasSize(3);
    assertThat(json(report).getAsJsonArray("streams")).hasSize(3);
    report.close();
    assertThatIllegalStateException().isThrownBy(() -> json(report));
  }

  @Test
  void entropyIsHeldToAClaimWithinTheSamplesWidth() throws IOException {
    Input input = Input.of(new Random(1), 5000);
    NoiseSamples noise = NoiseSamples.of(MinEntropy.readSamples(input, 4, true, 10_000), 4, true);
    InputJudge judge = InputJudge.ofAlgorithm(input, "Random");
    assertThat(judge.entropy(noise.withClaim(1)).toString())
        .contains("PASS", "assess the raw noise", "Judged 5,000 bytes of Random");
    assertThat(judge.entropy(noise.withClaim(3.99)).passed()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> noise.withClaim(4.5));
  }
}
