package org.aleator.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Opens a file by what its first bytes say it is, whatever its name, and takes its checksum. */
final class SeriesInput implements AutoCloseable {
  private static final int SIGNATURE_BYTES = 512;
  private static final String GZIP = "\037\213";
  private static final String UNPACK = "; unpack it first";
  private static final String EXPORT = "; save the series as CSV or .xlsx";

  /** What is refused, by a pattern for its first bytes. */
  private static final List<Map.Entry<String, String>> REFUSED = List.of(
      Map.entry(GZIP, "gzipped twice" + UNPACK),
      Map.entry("\\xfd7zXZ\\x00", "compressed with xz" + UNPACK),
      Map.entry("BZh[1-9](1AY&SY|\\x17rE8P)", "compressed with bzip2" + UNPACK),
      Map.entry("\\(\\xb5/\\xfd", "compressed with Zstandard (zstd)" + UNPACK),
      Map.entry("\\x04\"M\\x18|\\x02!L\\x18", "compressed with LZ4" + UNPACK),
      Map.entry("LZIP\\x01", "compressed with lzip" + UNPACK),
      Map.entry("]\\x00\\x00", "compressed with LZMA" + UNPACK),
      Map.entry("\\x1f\\x9d", "compressed with compress (.Z)" + UNPACK),
      Map.entry("x[\\x01\\x9c\\xda]", "compressed with zlib" + UNPACK),
      Map.entry("\\xff\\x06\\x00\\x00sNaPpY", "compressed with Snappy" + UNPACK),
      Map.entry("7z\\xbc\\xaf", "a 7z archive" + UNPACK),
      Map.entry("Rar!\\x1a", "a RAR archive" + UNPACK),
      Map.entry("MSCF\\x00", "a cabinet (.cab) archive" + UNPACK),
      Map.entry("!<arch>\\n", "an ar archive" + UNPACK),
      Map.entry("07070[127][0-9A-Fa-f]{70}|\\xc7q", "a cpio archive" + UNPACK),
      Map.entry(".{257}ustar", "a tar archive" + UNPACK),
      Map.entry("PK\\x05\\x06|PK\\x07\\x08", "an empty or split zip archive" + UNPACK),
      Map.entry("\\xd0\\xcf\\x11\\xe0", "an .xls spreadsheet, or an encrypted one" + EXPORT),
      Map.entry("PAR1\\x15", "a Parquet file" + EXPORT),
      Map.entry("ARROW1|FEA1", "an Arrow (Feather) file" + EXPORT),
      Map.entry("Obj\\x01", "an Avro file" + EXPORT),
      Map.entry("\\x89HDF", "an HDF5 file" + EXPORT),
      Map.entry("CDF[\\x01\\x02\\x05]", "a NetCDF file" + EXPORT),
      Map.entry("MATLAB \\d\\.\\d MAT", "a MATLAB file" + EXPORT),
      Map.entry("SQLite format 3", "an SQLite database" + EXPORT),
      Map.entry("\\x80[\\x02-\\x05]", "a Python pickle" + EXPORT),
      Map.entry("RD[AX]\\d\\n|X\\n\\x00", "an R data file" + EXPORT),
      Map.entry("<stata_dta>", "a Stata file" + EXPORT),
      Map.entry("RIFF.{4}WAVE", "a WAV file" + EXPORT),
      Map.entry("%PDF-", "a PDF document" + EXPORT));

  private final MessageDigest digest;
  private final InputStream stored;
  private InputStream content;

  SeriesInput(InputStream in) {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    stored = new LimitedInput(new DigestInputStream(in, digest));
    content = stored;
  }

  TextPieces text(SeriesOptions options, List<String> notes) throws IOException {
    String signature = peek();
    if (signature.startsWith(GZIP)) {
      content = LimitedInput.gunzipping(content);
      signature = peek();
      notes.add("the file is compressed with gzip, and was read unpacked");
    }
    for (Map.Entry<String, String> kind : REFUSED) {
      if (Pattern.compile(kind.getKey(), Pattern.DOTALL).matcher(signature).lookingAt()) {
        throw new SeriesFormatException("the file is " + kind.getValue());
      }
    }
    if (signature.startsWith("PK\003\004")) {
      return new TextPieces(WorkbookText.of(content.readAllBytes(), options, notes), true);
    } else if (options.sheet() != null) {
      throw new SeriesFormatException(
          "the file is not an .xlsx workbook, so it has no sheets; leave out "
              + options.spell(SeriesOptions.Name.SHEET));
    } else if (signature.startsWith(NpyText.MAGIC)) {
      return new TextPieces(new NpyText(content.readAllBytes(), notes), true);
    }
    return new TextPieces(new TextDecoding(new LimitedInput(content)), false);
  }

  /** Reads what is left, which also checks gzip's own checksum, and returns the SHA-256. */
  String finish() throws IOException {
    content.transferTo(OutputStream.nullOutputStream());
    stored.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Frees the unpacker. The caller's stream stays open. */
  @Override
  public void close() throws IOException {
    content.close();
  }

  private String peek() throws IOException {
    byte[] start = content.readNBytes(SIGNATURE_BYTES);
    PushbackInputStream again = new PushbackInputStream(content, SIGNATURE_BYTES);
    again.unread(start);
    content = again;
    return new String(start, ISO_8859_1);
  }
}
