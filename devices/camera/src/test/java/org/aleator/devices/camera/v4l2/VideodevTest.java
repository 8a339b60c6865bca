package org.aleator.devices.camera.v4l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has a C compiler compare every number with the kernel's and the C library's headers. */
class VideodevTest {
  private static final String PRELUDE = """
      #define _GNU_SOURCE
      #include <errno.h>
      #include <fcntl.h>
      #include <poll.h>
      #include <stddef.h>
      #include <sys/mman.h>
      #include <linux/videodev2.h>
      _Static_assert(sizeof(struct pollfd) == 8 && offsetof(struct pollfd, events) == 4, "pollfd");
      _Static_assert(sizeof(off_t) == 8 && sizeof(nfds_t) == 8, "arguments");
      _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "byte order");
      """;

  /** The fields that lie inside a union. */
  private static final Map<String, String> NESTED = Map.of(
      "frmsizeenum width", "discrete.width",
      "frmsizeenum height", "discrete.height",
      "frmsizeenum max_width", "stepwise.max_width",
      "frmsizeenum max_height", "stepwise.max_height",
      "format width", "fmt.pix.width",
      "format height", "fmt.pix.height",
      "format pixelformat", "fmt.pix.pixelformat",
      "format field", "fmt.pix.field",
      "format bytesperline", "fmt.pix.bytesperline",
      "buffer offset", "m.offset");

  private static String inC(String name) {
    if (name.matches("(VIDIOC|V4L2|O|PROT|MAP)_.*|[A-Z]+")) {
      return name;
    }
    String[] parts = name.toLowerCase(Locale.ROOT).split("_", 2);
    String field = NESTED.getOrDefault(parts[0] + " " + parts[1], parts[1]);
    return "offsetof(struct v4l2_" + parts[0] + ", " + field + ")";
  }

  /** On Debian the second needs the packages clang and libc6-dev-arm64-cross. */
  @ParameterizedTest
  @CsvSource({
    "/usr/bin/cc, -std=c11, /usr/include",
    "/usr/bin/clang, --target=aarch64-linux-gnu, /usr/aarch64-linux-gnu/include"
  })
  void numbersMatchTheHeaders(Path compiler, String option, Path headers, @TempDir Path folder)
      throws Exception {
    assumeTrue(
        Files.exists(compiler)
            && Files.exists(headers.resolve("linux/videodev2.h"))
            && Files.exists(headers.resolve("poll.h")),
        "needs " + compiler + " and Linux's headers in " + headers);
    StringBuilder source = new StringBuilder(PRELUDE);
    for (Field field : Videodev.class.getDeclaredFields()) {
      source.append("_Static_assert(%s == 0x%xu, \"%s\");\n"
          .formatted(inC(field.getName()), field.getInt(null), field.getName()));
    }
    Path file = Files.writeString(folder.resolve("check.c"), source);
    Outcome outcome = Outcome.of(new ProcessBuilder(
        compiler.toString(), option, "-I" + headers, "-fsyntax-only", file.toString()));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
  }
}
