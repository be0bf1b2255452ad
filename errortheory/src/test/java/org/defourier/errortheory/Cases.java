package org.defourier.errortheory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.Plugins;
import org.defourier.api.Rule;
import org.defourier.api.SimplePole;
import org.defourier.api.TrapezoidalRule;

/** The reference tables, and the paper's functions with their poles. */
final class Cases {
  static final DeTransform PHI1 = Plugins.load().transform("phi1");
  static final DeTransform PHI2 = Plugins.load().transform("phi2");

  /** Ooura and Mori's map with exponent 6 sinh ξ, which the paper does not treat. */
  static final DeTransform OTHER = transform("other", new OouraMoriMap(0, 3, 3));

  private static final double ROOT_HALF = Math.sqrt(0.5);

  static final Example F1 =
      new Example(Kernel.COS, x -> 1 / (1 + x * x), 1, List.of(pole(0, 1, 0, -0.5)));
  static final Example F2 =
      new Example(
          Kernel.SIN,
          x -> x / (1 + x * x * x * x),
          0.57,
          List.of(pole(ROOT_HALF, ROOT_HALF, 0, -0.25), pole(-ROOT_HALF, ROOT_HALF, 0, 0.25)));
  static final Example F4 =
      new Example(Kernel.COS, x -> 1 / ((x - 2) * (x - 2) + 1), 1, List.of(pole(2, 1, 0, -0.5)));

  record Example(Kernel kernel, DoubleUnaryOperator f, double bound, List<SimplePole> poles) {
    Knowledge at(double omega) {
      return new Knowledge(kernel, omega, poles, bound);
    }

    double sum(DeTransform transform, Rule rule, double omega) {
      TrapezoidalRule nodes = TrapezoidalRule.of(transform, kernel, rule);
      double sum = 0;
      for (int j = -rule.m(); j <= rule.n(); j++) {
        sum += nodes.weight(j) * f.applyAsDouble(nodes.node(j) / omega);
      }
      return sum / omega;
    }
  }

  record Row(Map<String, String> cells) {
    String text(String column) {
      return cells.get(column);
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    Kernel kernel() {
      return Kernel.valueOf(text("kernel").toUpperCase(Locale.ROOT));
    }
  }

  private Cases() {}

  static List<Row> table(String name) {
    try {
      List<String> lines = Files.readAllLines(Path.of("..", "cases", name + ".tsv"));
      String[] header = lines.get(0).split("\t", -1);
      return lines.stream().skip(1).map(line -> row(header, line.split("\t", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row row(String[] header, String[] cells) {
    Map<String, String> named = new HashMap<>();
    for (int i = 0; i < header.length; i++) {
      named.put(header[i], cells[i]);
    }
    return new Row(named);
  }

  static Example fermi(double delta) {
    return new Example(
        Kernel.SIN,
        x -> 1 / (1 + Math.exp(delta * x)),
        0.5,
        List.of(pole(0, Math.PI / delta, -1 / delta, 0)));
  }

  /** Returns the function that a row of the table "apriori" names. */
  static Example example(Row row) {
    return switch (row.text("f")) {
      case "1/(1+x^2)" -> F1;
      case "x/(1+x^4)" -> F2;
      case "1/(1+exp(1.5*x))" -> fermi(1.5);
      case "1/(1+exp(5*x))" -> fermi(5);
      case "1/((x-2)^2+1)" -> F4;
      default -> throw new AssertionError(row);
    };
  }

  static FourierIntegrator.Builder apriori() {
    return FourierIntegrator.builder().stepSelector("apriori");
  }

  /** Returns ∫ cos(ωx)/(1 + x²) dx. */
  static double lorentz(double omega) {
    return Math.PI / 2 * Math.exp(-omega);
  }

  static Complex complex(double real, double imaginary) {
    return Complex.ofCartesian(real, imaginary);
  }

  static SimplePole pole(double x, double y, double residueReal, double residueImaginary) {
    return new SimplePole(complex(x, y), complex(residueReal, residueImaginary));
  }

  static DeTransform transform(String name, DeMap map) {
    return new DeTransform() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public DeMap map(double h) {
        return map;
      }
    };
  }
}
