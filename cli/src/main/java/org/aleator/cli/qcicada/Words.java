package org.aleator.cli.qcicada;

import java.util.Arrays;
import java.util.List;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Spelling;

/** Reads constants as the command line spells them, such as {@code raw-noise}. */
final class Words {
  private Words() {}

  static <E extends Enum<E>> E parse(String option, String word, Class<E> type) {
    List<E> all = Arrays.asList(type.getEnumConstants());
    return all.stream()
        .filter(each -> Spelling.of(each).equalsIgnoreCase(word.strip().replace('_', '-')))
        .findFirst()
        .orElseThrow(() -> Failure.badInput(option + " must be one of "
            + String.join(", ", all.stream().map(Spelling::of).toList()) + ", but was '" + word
            + "'"));
  }
}
