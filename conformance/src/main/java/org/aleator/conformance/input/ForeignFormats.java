package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Refuses by name the archives and containers that are not read. Compressed bytes look random
 * whatever went in. Random data matches one of the signatures about once in ten million files.
 */
final class ForeignFormats {
  private static final String UNPACK = "unpack it, and judge the capture inside";
  private static final String EXPORT = "export the samples as raw bytes, .npy, WAV or CSV";

  private record Signature(String name, Pattern start, String cure) {
    Signature(String name, String start, String cure) {
      this(name, Pattern.compile(start, Pattern.DOTALL), cure);
    }
  }

  private static final List<Signature> SIGNATURES = List.of(
      new Signature("compressed with gzip", "\\x1f\\x8b\\x08[\\x00-\\x1f]", UNPACK),
      new Signature("compressed with xz", "\\xfd7zXZ\\x00", UNPACK),
      new Signature("compressed with bzip2", "BZh[1-9](1AY&SY|\\x17rE8P)", UNPACK),
      new Signature(
          "compressed with zstd", "\\x28\\xb5\\x2f\\xfd|[P-_]\\x2aM\\x18..\\x00\\x00", UNPACK),
      new Signature("compressed with lz4", "\\x04\\x22M\\x18|\\x02\\x21L\\x18", UNPACK),
      new Signature(
          "compressed with lzma", "\\x5d\\x00\\x00..(\\xff{8}|.{5}\\x00{3})\\x00", UNPACK),
      new Signature("compressed with lzip", "LZIP\\x01", UNPACK),
      new Signature("compressed with lzop", "\\x89LZO\\x00", UNPACK),
      new Signature("compressed with Snappy", "\\xff\\x06\\x00\\x00sNaPpY", UNPACK),
      new Signature("compressed with compress (.Z)", "\\x1f\\x9d\\x90", UNPACK),
      new Signature(
          "a zip archive (as .npz, .xlsx and .sr are)",
          "PK(\\x03\\x04|\\x05\\x06|\\x07\\x08)",
          UNPACK),
      new Signature("a 7z archive", "7z\\xbc\\xaf\\x27\\x1c", UNPACK),
      new Signature("a RAR archive", "Rar!\\x1a\\x07", UNPACK),
      new Signature(
          "a tar archive", ".{257}ustar|.{100}([0-7 ]{7}\\x00){3}[0-7 ]{11}[\\x00 ]", UNPACK),
      new Signature("a cpio archive", "07070[127][0-9A-Fa-f]{70,104}[^\\x00]{1,256}\\x00", UNPACK),
      new Signature("an ar archive", "!<arch>\\n", UNPACK),
      new Signature("a cabinet archive", "MSCF\\x00{4}", UNPACK),
      new Signature("uuencoded", "begin(-base64)? [0-7]{3} ", UNPACK),
      new Signature("an HDF5 file", "\\x89HDF\\r\\n", EXPORT),
      new Signature("a MATLAB file", "MATLAB \\d\\.\\d MAT", EXPORT),
      new Signature("a NetCDF file", "CDF[\\x01\\x02\\x05]\\x00", EXPORT),
      new Signature("a FITS file", "SIMPLE  = ", EXPORT),
      new Signature("a Parquet file", "PAR1\\x15", EXPORT),
      new Signature("an Arrow file", "ARROW1", EXPORT),
      new Signature("an SQLite database", "SQLite format 3", EXPORT),
      new Signature("a Python pickle", "\\x80[\\x04\\x05]\\x95.{4}\\x00{4}", EXPORT),
      new Signature("an R data file", "RD[AX][23]\\n|X\\n\\x00{3}[\\x02\\x03]", EXPORT),
      new Signature("a TDMS file", "TDSm.\\x00{3}", EXPORT),
      new Signature("a Saleae binary export", "<SALEAE>", EXPORT),
      new Signature("a value change dump", "\\s*\\$(date|version|timescale|comment)\\s", EXPORT),
      new Signature(
          "a packet capture",
          "(\\xd4\\xc3|\\x4d\\x3c)\\xb2\\xa1\\x02|\\xa1\\xb2\\xc3\\xd4\\x00|\\n\\r\\r\\n.{4}(M<\\+|\\x1a\\+<)",
          EXPORT),
      new Signature("an old Office file", "\\xd0\\xcf\\x11\\xe0\\xa1", EXPORT),
      new Signature("a PDF file", "%PDF-", EXPORT),
      new Signature("an ELF file", "\\x7fELF[\\x01\\x02]", EXPORT),
      new Signature("a PNG image", "\\x89PNG\\r\\n", EXPORT),
      new Signature(
          "a JPEG image", "\\xff\\xd8\\xff([\\xe0\\xe1]..(JFIF|Exif)|\\xdb\\x00)", EXPORT),
      new Signature("a GIF image", "GIF8[79]a", EXPORT),
      new Signature("a TIFF image", "II\\*\\x00|MM\\x00\\*", EXPORT),
      new Signature("a BMP image", "BM.{4}\\x00{4}..\\x00\\x00.\\x00{3}", EXPORT),
      new Signature("a PGM or PPM image", "P[56]\\s(#[^\\n]*\\n)?\\d+\\s\\d+\\s\\d+\\s", EXPORT),
      new Signature("FLAC audio", "fLaC[\\x00\\x80]", EXPORT),
      new Signature("an Ogg file", "OggS\\x00", EXPORT),
      new Signature("MP3 audio", "ID3[\\x02-\\x04]\\x00", EXPORT),
      new Signature("AIFF audio", "FORM.{4}AIF[FC]", EXPORT),
      new Signature("AU audio", "\\.snd\\x00", EXPORT),
      new Signature("an MP4 file", ".{4}ftyp[ -~]{4}", EXPORT),
      new Signature("a Matroska file", "\\x1aE\\xdf\\xa3", EXPORT),
      new Signature("a RIFF file", "(RIF[FX]|RF64).{4}[ -~]{4}", EXPORT),
      new Signature("a NumPy file", "\\x93NUMPY", UNPACK));

  private ForeignFormats() {}

  /** Refuses data with this start, if it is one of the formats. The subject opens the message. */
  static void refuse(byte[] head, String subject) throws CharConversionException {
    String start = new String(head, 0, Math.min(512, head.length), ISO_8859_1);
    for (Signature format : SIGNATURES) {
      if (format.start.matcher(start).lookingAt()) {
        throw Unreadable.because(subject + " is " + format.name + "; " + format.cure);
      }
    }
    if (isZlib(head)) {
      throw Unreadable.because(subject + " is compressed with zlib; " + UNPACK);
    }
  }

  /** Refuses bytes that went through a character set, which cannot be undone. */
  static void refuseRewritten(byte[] head) throws CharConversionException {
    String wide = new String(head, UTF_16LE);
    // Bytes below 128 keep their value, and no code page gives what small negative samples would.
    boolean utf16 = wide.startsWith("\ufeff")
        && wide.length() > 64
        && EncodingDetection.share(wide, c -> c < 128) > 0.3
        && EncodingDetection.share(wide, c -> c >= 0xffa0 && c < 0xfffd) < 0.02;
    byte[] again = new String(head, UTF_8).getBytes(UTF_8);
    int sound = head.length - 4; // The last character may be cut.
    boolean utf8 = sound > 128
        && Arrays.equals(head, 0, sound, again, 0, Math.min(sound, again.length))
        && EncodingDetection.share(new String(head, UTF_8), c -> c >= 128) > 0.1
        && EncodingDetection.share(new String(head, UTF_8), c -> c < '\t') > 0.005;
    if (utf16 || utf8) {
      throw Unreadable.because("the data is binary that was rewritten as "
          + (utf16 ? "UTF-16" : "UTF-8")
          + " text, as PowerShell's > does, and its bytes cannot be recovered; capture it again"
          + " with cmd's > or the program's own option for an output file");
    }
  }

  /** Two bytes prove little, so what follows them must unpack as well. */
  private static boolean isZlib(byte[] head) {
    if (head.length < 64 || head[0] != 0x78) {
      return false;
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(head);
      byte[] scratch = new byte[1 << 16];
      while (inflater.inflate(scratch) > 0) {
        // Only whether it unpacks matters.
      }
      return inflater.finished() || (inflater.needsInput() && head.length >= 2048);
    } catch (DataFormatException notZlib) {
      return false;
    } finally {
      inflater.end();
    }
  }
}
