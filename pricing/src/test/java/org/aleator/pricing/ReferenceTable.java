package org.aleator.pricing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/**
 * Gives a parameterised test each row of a CSV file in this package's resources, as a
 * {@link ReferenceRow}. Write {@code @ParameterizedTest @ReferenceTable("barrier")} for
 * barrier.csv.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ArgumentsSource(ReferenceTable.Rows.class)
public @interface ReferenceTable {
  /** Returns the file's name, without its extension. */
  String value();

  /** Reads the file. */
  final class Rows implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(
        ParameterDeclarations parameters, ExtensionContext context) throws IOException {
      String name =
          context.getRequiredTestMethod().getAnnotation(ReferenceTable.class).value();
      return read(name).stream().map(Arguments::of);
    }

    /** Returns the rows of the file with this name. */
    public static List<ReferenceRow> read(String name) throws IOException {
      try (InputStream file = ReferenceTable.class.getResourceAsStream(name + ".csv")) {
        byte[] bytes = Objects.requireNonNull(file, name + ".csv is missing").readAllBytes();
        List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
        String[] columns = lines.get(0).split(",", -1);
        return lines.stream()
            .skip(1)
            .map(line -> row(columns, line.split(",", -1)))
            .toList();
      }
    }

    private static ReferenceRow row(String[] columns, String[] values) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < columns.length; i++) {
        cells.put(columns[i], values[i]);
      }
      return new ReferenceRow(cells);
    }
  }
}
