package org.aleator.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void heapIsOfferedOnlyIfTheComputerHoldsIt() {
    assertThat(Heap.cure(5e9, 16L << 30)).endsWith("JAVA_OPTS=-Xmx5g");
    assertThat(Heap.cure(18e9, 16L << 30)).isEqualTo("ask for less");
  }
}
