package org.defourier.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.PreciseMap;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of the contract rejects the fault that it is there for. */
class DeTransformContractTest {
  private static final DeMap SOUND = new OouraMoriMap(0, 3, 3);

  @Test
  void rejectsANameThatUsersCannotType() {
    rejects(contract("My Map", SOUND)::isInstalledUnderItsName, "lower-case");
  }

  @Test
  void rejectsATransformThatIsNotRegistered() {
    assertThatThrownBy(contract("absent", SOUND)::isInstalledUnderItsName)
        .hasMessageContaining("no transform is named 'absent'");
  }

  @Test
  void rejectsAConstructorThatIgnoresTheDeclaredDefault() {
    rejects(contract("two-defaults", SOUND)::startsFromItsDeclaredDefaults, "phi at");
  }

  @Test
  void rejectsADerivativeThatOverflows() {
    rejects(withDerivative(DeTransformContractTest::plainDerivative)::reachesItsLimits, "NaN");
  }

  @Test
  void rejectsADerivativeThatCancelsNextToZero() {
    DoubleUnaryOperator patched = xi -> Math.abs(xi) < 1e-100 ? 0.5 : plainDerivative(xi);
    rejects(withDerivative(patched)::derivativeIsTheSlopeOfTheMap, "E-15");
  }

  @Test
  void rejectsADerivativeThatIsWrongInTheSeventhDigit() {
    DeTransformContract contract = withDerivative(xi -> SOUND.derivative(xi) * (1 + 1e-7));
    rejects(contract::derivativeIsTheSlopeOfTheMap, "phi'");
    rejects(contract::integratesKnownFunctions, "exp(-x)");
  }

  /** The exponent is rate × ξ^power. At low rates, the tail is still there at ξ = 100. */
  @ParameterizedTest
  @CsvSource({"0.5, 1", "2, 1", "4, 1", "5, 1", "20, 1", "1, 3", "1, 5"})
  void rejectsASingleExponentialTail(double rate, int power) {
    DoubleUnaryOperator slow = xi -> xi / -Math.expm1(-rate * Math.pow(xi, power));
    rejects(withValue(slow)::decaysDoubleExponentially, "on the left");
    rejects(withExcess(xi -> slow.applyAsDouble(-xi))::decaysDoubleExponentially, "on the right");
  }

  @Test
  void rejectsAMapThatTurnsBack() {
    rejects(withValue(xi -> SOUND.value(xi) + Math.exp(-50 * xi * xi))::increases, "not increase");
  }

  @Test
  void rejectsAnExcessThatIsThePlainDifference() {
    rejects(withExcess(xi -> SOUND.value(xi) - xi)::excessIsTheMapLessXi, "cancels");
  }

  @Test
  void rejectsTheExcessOfAnotherMap() {
    rejects(withExcess(new OouraMoriMap(0, 3, 3.001)::excess)::excessIsTheMapLessXi, "excess at");
  }

  @Test
  void rejectsAContinuationThatIsNotAnalytic() {
    UnaryOperator<Complex> realOnly = xi -> Complex.ofCartesian(SOUND.value(xi.real()), 0);
    rejects(withComplex(realOnly)::continuesIntoTheComplexPlane, "round a circle");
    rejects(withComplex(xi -> SOUND.value(xi.conj()))::continuesIntoTheComplexPlane, "slope");
  }

  @Test
  void rejectsAPreciseFormOfAnotherMap() {
    DeTransform other =
        new DeTransform() {
          @Override
          public String name() {
            return "two-maps";
          }

          @Override
          public DeMap map(double h) {
            return SOUND;
          }

          @Override
          public Optional<PreciseMap> preciseMap(double h) {
            return Optional.of(new OouraMoriMap(0, 3, 3.000001).precise());
          }
        };
    DeTransformContract contract =
        new DeTransformContract() {
          @Override
          protected DeTransform transform() {
            return other;
          }
        };
    rejects(contract::anyPreciseMapIsTheSameMap, "the precise phi");
  }

  private static void rejects(Executable check, String cause) {
    assertThatThrownBy(check::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(cause);
  }

  private static double plainDerivative(double xi) {
    double decay = Math.exp(-6 * Math.sinh(xi));
    return (1 - decay - 6 * xi * Math.cosh(xi) * decay) / ((1 - decay) * (1 - decay));
  }

  private static DeTransformContract withValue(DoubleUnaryOperator value) {
    return contract("faulty", new Parts(value, SOUND::value, SOUND::derivative, SOUND::excess));
  }

  private static DeTransformContract withComplex(UnaryOperator<Complex> value) {
    return contract("faulty", new Parts(SOUND::value, value, SOUND::derivative, SOUND::excess));
  }

  private static DeTransformContract withDerivative(DoubleUnaryOperator derivative) {
    return contract("faulty", new Parts(SOUND::value, SOUND::value, derivative, SOUND::excess));
  }

  private static DeTransformContract withExcess(DoubleUnaryOperator excess) {
    return contract("faulty", new Parts(SOUND::value, SOUND::value, SOUND::derivative, excess));
  }

  private static DeTransformContract contract(String name, DeMap map) {
    return new DeTransformContract() {
      @Override
      protected DeTransform transform() {
        return new Named(name, map);
      }
    };
  }

  private record Named(String name, DeMap fixed) implements DeTransform {
    @Override
    public DeMap map(double h) {
      return fixed;
    }
  }

  private record Parts(
      DoubleUnaryOperator real,
      UnaryOperator<Complex> complex,
      DoubleUnaryOperator slope,
      DoubleUnaryOperator gap)
      implements DeMap {
    @Override
    public double value(double xi) {
      return real.applyAsDouble(xi);
    }

    @Override
    public Complex value(Complex xi) {
      return complex.apply(xi);
    }

    @Override
    public double derivative(double xi) {
      return slope.applyAsDouble(xi);
    }

    @Override
    public double excess(double xi) {
      return gap.applyAsDouble(xi);
    }
  }

  /** Declares a default of 2, and starts from 3. */
  public record TwoDefaults(double k) implements DeTransform {
    private static final Setting K = new Setting("k", "2", "the rate of decay");

    public TwoDefaults() {
      this(3);
    }

    @Override
    public String name() {
      return "two-defaults";
    }

    @Override
    public List<Setting> settings() {
      return List.of(K);
    }

    @Override
    public DeTransform configured(Settings settings) {
      return new TwoDefaults(settings.number(K));
    }

    @Override
    public DeMap map(double h) {
      return new OouraMoriMap(0, k, k);
    }
  }
}
