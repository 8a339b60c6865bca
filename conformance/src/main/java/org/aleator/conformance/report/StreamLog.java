package org.aleator.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.aleator.conformance.json.JsonObject;
import org.aleator.conformance.sts.StreamResult;
import org.aleator.conformance.sts.StsCheck;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every stream's p-values in a temporary file until the JSON report is written, so that
 * memory does not grow and a run that fails prints no half of a report.
 */
final class StreamLog implements JsonObject.StoredArray, Closeable {
  private @Nullable FileChannel file;

  void add(StreamResult stream) {
    StringJoiner line = new StringJoiner(", ", "{\"pValues\": {", "}}\n");
    for (StsCheck test : StsCheck.values()) {
      List<Double> pValues = stream.pValues(test);
      line.add('"' + test.key() + "\": " + (pValues.isEmpty() ? "null" : pValues.toString()));
    }
    try {
      Channels.newOutputStream(file()).write(line.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Iterator<String> elements() throws IOException {
    if (file == null) {
      return Collections.emptyIterator();
    }
    if (!file.isOpen()) {
      throw new IllegalStateException("the report is closed; write its JSON before closing it");
    }
    return new BufferedReader(Channels.newReader(file.position(0), UTF_8))
        .lines()
        .iterator();
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("aleator-", ".json"), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
