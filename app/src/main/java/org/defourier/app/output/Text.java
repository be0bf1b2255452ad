package org.defourier.app.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Numbers, and text from elsewhere, as they are printed. Nothing depends on the locale. */
public final class Text {
  private Text() {}

  /** Returns the shortest decimal that reads back to the same double, on every Java version. */
  public static String of(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    String text = NumberOutput.toString(value, true);
    return text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text.replace(".0E", "E").replace('E', 'e');
  }

  /** Returns a number of any type. A decimal keeps all its digits, trailing zeros too. */
  public static String ofNumber(Number value) {
    return value instanceof Double x
        ? of(x)
        : value.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Returns a double with fewer digits. */
  public static String of(double value, MathContext digits) {
    return digits.getPrecision() == 0 || !Double.isFinite(value)
        ? of(value)
        : of(new BigDecimal(of(value)).round(digits).doubleValue());
  }

  /** Returns a line with a space for each character that a terminal would obey or XML refuse. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || chars[i] >= 0xFFFE) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Returns why a file operation failed, without the file's name. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
