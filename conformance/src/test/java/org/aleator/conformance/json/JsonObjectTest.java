package org.aleator.conformance.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The expected text is Gson's. */
class JsonObjectTest {
  private static final Gson GSON = new GsonBuilder()
      .serializeNulls()
      .disableHtmlEscaping()
      .setPrettyPrinting()
      .create();

  private final Random random = new Random(1);

  private static String text(JsonObject object) throws IOException {
    StringWriter out = new StringWriter();
    object.writeTo(out);
    return out.toString();
  }

  private void fill(JsonObject ours, Map<String, Object> theirs, int depth) {
    for (int count = random.nextInt(4); count > 0; count--) {
      String name = (char) random.nextInt(128) + "key";
      if (depth > 0 && random.nextBoolean()) {
        JsonObject child = new JsonObject();
        Map<String, Object> twin = new LinkedHashMap<>();
        fill(child, twin, depth - 1);
        ours.put(name, Arrays.asList(child, List.of(), null));
        theirs.put(name, Arrays.asList(twin, List.of(), null));
      } else {
        Object[] values = {null, true, random.nextLong(), Math.exp(40 * random.nextGaussian())};
        Object value = values[random.nextInt(values.length)];
        ours.put(name, value);
        theirs.put(name, value);
      }
    }
  }

  @Test
  void nestedValuesAreLaidOutAsGsonDoes() throws IOException {
    for (int i = 0; i < 300; i++) {
      JsonObject ours = new JsonObject();
      Map<String, Object> theirs = new LinkedHashMap<>();
      fill(ours, theirs, 3);
      assertThat(text(ours)).isEqualTo(GSON.toJson(theirs) + "\n");
    }
  }

  @Test
  void everyCharacterIsEscapedAsGsonDoes() throws IOException {
    StringBuilder all = new StringBuilder();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      all.append((char) c);
    }
    assertThat(text(new JsonObject().put("all", all.toString())))
        .isEqualTo(GSON.toJson(Map.of("all", all.toString())) + "\n");
  }

  @Test
  void numberThatJsonLacksIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(new JsonObject().put("p", Double.NaN)));
  }
}
