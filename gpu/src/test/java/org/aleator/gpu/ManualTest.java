package org.aleator.gpu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void everySnippetCompiles(@TempDir Path folder) throws IOException {
    Snippet.assertCompile(List.of(Project.root().resolve("docs/gpu.md")), folder);
  }
}
