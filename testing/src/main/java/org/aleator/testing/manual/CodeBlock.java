package org.aleator.testing.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of shell or Java code on a page.
 *
 * @param line the number of its fence's line
 * @param remark the HTML comment directly above it, or an empty string
 * @param shown the lines of the {@code text} block directly below it
 */
record CodeBlock(int line, String remark, String language, String code, List<String> shown) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^(?: *<!-- ([^\\n]*) -->\\R)?"
      + " *```(\\w*)\\R(.*?)^ *```$(?:\\R\\R *```text\\R(.*?)^ *```$)?");

  static List<CodeBlock> in(String page) {
    List<CodeBlock> blocks = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      if (List.of("sh", "java").contains(block.group(2))) {
        blocks.add(new CodeBlock(
            (int) page.substring(0, block.start(2)).lines().count(),
            block.group(1) == null ? "" : block.group(1),
            block.group(2),
            block.group(3).stripTrailing().stripIndent(),
            block.group(4) == null ? List.of() : block.group(4).lines().toList()));
      }
    }
    return blocks;
  }

  boolean runs() {
    return !remark.startsWith("not run: ");
  }

  boolean needsAgent() {
    return remark.equals("run with the agent");
  }
}
