package org.aleator.cli.simulate;

/** Writes a parameter's value as the CSV output would. */
final class Csv {
  private Csv() {}

  /** Returns text that reads back as exactly this number, in every locale. */
  static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
