package com.example.embedding;

import com.example.embedding.LayeredEarth.Layer;
import java.util.List;
import org.defourier.Sweep;

/** Prints one table for each problem. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    printCalibration();
    printSpectrum();
    printTransient();
    printSounding();
    printOffsets();
  }

  private static void printCalibration() {
    Pricer pricer = new Pricer(100, 70, 80, 90, 100, 110, 120, 140);
    double[] maturities = {0.25, 0.5, 1, 2};
    Heston market = new Heston(0.04, 0.06, 1.5, 0.5, -0.7);
    Heston start = new Heston(0.1, 0.1, 3, 0.3, -0.2);
    double[] quotes = pricer.calls(market, maturities);
    System.out.printf("Heston's model, fitted to %d calls%n", quotes.length);
    System.out.printf("%8s %10s %10s %10s %10s %10s%n", "", "v0", "theta", "kappa", "sigma", "rho");
    print("start", start);
    print("fitted", Calibration.fit(pricer, maturities, quotes, start));
    print("true", market);
  }

  private static void print(String label, Heston model) {
    System.out.printf(
        "%8s %10.6f %10.6f %10.6f %10.6f %10.6f%n",
        label, model.v0(), model.theta(), model.kappa(), model.sigma(), model.rho());
  }

  private static void printSpectrum() {
    double[] omegas = {1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    Sweep spectrum = new StretchedExponential(1e-6, 0.6).spectrum(omegas);
    System.out.printf("%nStretched exponential, tau = 1 microsecond, beta = 0.6%n");
    System.out.printf("%8s %16s%n", "rad/s", "spectrum");
    for (int i = 0; i < spectrum.size(); i++) {
      System.out.printf("%8.0e %16.8e%n", spectrum.omega(i), spectrum.value(i));
    }
  }

  private static void printTransient() {
    HalfSpace ground = new HalfSpace(0.1, 50);
    double[] seconds = {1e-6, 1e-5, 1e-4, 1e-3, 1e-2};
    double[] fields = ground.field(seconds);
    System.out.printf("%nField after switch-off, loop of radius 50 m on 0.1 S/m%n");
    System.out.printf("%8s %16s %16s%n", "s", "A/m", "closed form");
    for (int i = 0; i < seconds.length; i++) {
      System.out.printf(
          "%8.0e %16.8e %16.8e%n", seconds[i], fields[i], ground.exactField(seconds[i]));
    }
  }

  private static void printSounding() {
    Layer bedrock = new Layer(0.1, Double.POSITIVE_INFINITY);
    double[] seconds = {1e-6, 1e-5, 1e-4, 1e-3, 1e-2};
    double[] uniform = new LayeredEarth(List.of(bedrock)).decayInLoop(50, seconds);
    double[] layered =
        new LayeredEarth(List.of(new Layer(0.1, 20), new Layer(1, 10), bedrock))
            .decayInLoop(50, seconds);
    System.out.printf("%nIts decay in A/m/s, and with 10 m of 1 S/m at a depth of 20 m%n");
    System.out.printf("%8s %16s %16s %16s%n", "s", "uniform", "closed form", "layered");
    for (int i = 0; i < seconds.length; i++) {
      double exact = new HalfSpace(0.1, 50).exactDecay(seconds[i]);
      System.out.printf("%8.0e %16.6e %16.6e %16.6e%n", seconds[i], uniform[i], exact, layered[i]);
    }
  }

  private static void printOffsets() {
    double[] seconds = {1e-5, 1e-4, 1e-3};
    double[] offsets = {20, 50, 100};
    List<Layer> layers =
        List.of(new Layer(0.1, 20), new Layer(1, 10), new Layer(0.1, Double.POSITIVE_INFINITY));
    List<double[]> rates = new LayeredEarth(layers).decayAtOffsets(offsets, seconds);
    System.out.printf("%nThe decay on that ground, at offsets from a small loop of 1 A m^2%n");
    System.out.printf("%8s %16s %16s %16s%n", "s", "20 m", "50 m", "100 m");
    for (int i = 0; i < seconds.length; i++) {
      System.out.printf(
          "%8.0e %16.6e %16.6e %16.6e%n",
          seconds[i], rates.get(0)[i], rates.get(1)[i], rates.get(2)[i]);
    }
  }
}
