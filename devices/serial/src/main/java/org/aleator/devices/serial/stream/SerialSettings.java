package org.aleator.devices.serial.stream;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;

/**
 * The {@code aleator.serial.*} settings, checked. An empty baud rate or command is the profile's.
 *
 * @param port the port's name
 * @param profile the make, or nothing to tell it from the port's USB id
 * @param baud the line's speed
 * @param start the command that starts the stream, one character a byte
 * @param credit the bits of min-entropy that a byte is taken to hold
 */
record SerialSettings(
    Optional<String> port,
    Optional<Profile> profile,
    Optional<Integer> baud,
    Optional<String> start,
    double credit) {
  static final String PORT = "aleator.serial.port";
  static final String PROFILE = "aleator.serial.profile";
  static final String BAUD = "aleator.serial.baud";
  static final String START = "aleator.serial.start";
  static final String CREDIT = "aleator.serial.credit";

  /** A quarter of full entropy, because a whitener hides how good the noise behind it is. */
  private static final double USUAL_CREDIT = 2;

  private static final int LONGEST_COMMAND = 256;

  /** One byte of a command: an escape, or an ASCII character other than a backslash. */
  private static final Pattern COMMAND_BYTE =
      Pattern.compile("\\G(?:\\\\(?:x\\p{XDigit}{2}|[nr\\\\])|[\\p{ASCII}&&[^\\\\]])");

  static SerialSettings of(Settings settings) {
    return new SerialSettings(
        settings.text(PORT),
        given(settings, PROFILE)
            .filter(setting -> !setting.text().equalsIgnoreCase("auto"))
            .map(SerialSettings::parseProfile),
        given(settings, BAUD).map(SerialSettings::parseBaud),
        given(settings, START).map(SerialSettings::parseCommand),
        given(settings, CREDIT).map(SerialSettings::parseCredit).orElse(USUAL_CREDIT));
  }

  private static Optional<Setting> given(Settings settings, String name) {
    return settings.text(name).map(text -> new Setting(name, text));
  }

  private static Profile parseProfile(Setting setting) {
    return Arrays.stream(Profile.values())
        .filter(make -> make.name().equalsIgnoreCase(setting.text()))
        .findFirst()
        .orElseThrow(() -> setting.invalid("one of auto, generic, truerng, onerng"));
  }

  private static int parseBaud(Setting setting) {
    int baud = setting.text().matches("\\d{1,8}") ? Integer.parseInt(setting.text()) : 0;
    if (baud < 300 || baud > 12_000_000) {
      throw setting.invalid("a whole number from 300 to 12000000, such as 115200");
    }
    return baud;
  }

  private static double parseCredit(Setting setting) {
    double bits =
        setting.text().matches("\\d(\\.\\d{1,9})?") ? Double.parseDouble(setting.text()) : 0;
    if (bits < 0.1 || bits > Byte.SIZE) {
      throw setting.invalid("a number of bits per byte from 0.1 to 8, such as 2 or 0.5");
    }
    return bits;
  }

  private static String parseCommand(Setting setting) {
    StringBuilder command = new StringBuilder();
    Matcher next = COMMAND_BYTE.matcher(setting.text());
    int parsed = 0;
    for (; command.length() < LONGEST_COMMAND && next.find(); parsed = next.end()) {
      String text = next.group();
      command.append(
          text.startsWith("\\x")
              ? Character.toString(Integer.parseInt(text.substring(2), 16))
              : text.translateEscapes());
    }
    if (parsed < setting.text().length()) {
      throw setting.invalid(
          "up to " + LONGEST_COMMAND + " bytes, written in ASCII with \\n, \\r, \\\\ and \\xNN");
    }
    return command.toString();
  }
}
