package org.defourier.errortheory;

import static org.defourier.errortheory.PoleCluster.clearance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;
import org.defourier.errortheory.Aaa.Datum;
import org.defourier.errortheory.PoleOrders.PoleOfOrder;

/**
 * Finds the principal parts of f at poles whose places and orders are known.
 *
 * <p>Times the polynomial with those zeros, f is analytic there, so a fit of the product holds
 * around the poles too. Contour integrals then give the residues.
 */
final class MultiplePoles {
  /** The trapezoidal rule on a contour half way to the next pole errs by 2 to minus this power. */
  private static final int CONTOUR_POINTS = 64;

  private final List<PoleOfOrder> sites;
  private final Barycentric product;

  private MultiplePoles(RationalFit fit, List<PoleOfOrder> sites) {
    this.sites = sites;
    List<Datum> data = new ArrayList<>();
    for (Datum at : fit.data()) {
      double factor = polynomial(Complex.ofCartesian(at.x(), 0)).real();
      if (Double.isFinite(at.value() * factor)) {
        data.add(new Datum(at.x(), at.value() * factor, at.weight() / factor));
      }
    }
    product = new Aaa(data).fits(RationalFit.FINE_ERROR).firstEntry().getValue();
  }

  /** Returns the poles in phases, each of order m as m simple ones, or none unless some cluster. */
  static List<SimplePole> find(RationalFit fit) {
    List<PoleOfOrder> sites = PoleOrders.find(fit);
    List<PoleCluster> clusters =
        PoleCluster.of(
            sites.stream()
                .flatMap(site -> PoleCluster.circle(site.place(), site.order()).stream())
                .filter(place -> place.imag() >= 0)
                .map(place -> new SimplePole(place, Complex.ZERO))
                .toList());
    if (clusters.stream().allMatch(cluster -> cluster.order() == 1)) {
      return List.of();
    }
    MultiplePoles f = new MultiplePoles(fit, sites);
    List<SimplePole> poles = new ArrayList<>();
    for (PoleCluster cluster : clusters) {
      poles.addAll(f.withResidues(cluster, radius(cluster, clusters)).poles());
    }
    return poles;
  }

  /** Returns the radius of a circle that holds a cluster, and keeps away from all else. */
  private static double radius(PoleCluster cluster, List<PoleCluster> all) {
    double room = clearance(cluster.centre());
    for (Fraction other :
        Fraction.withConjugates(all.stream().flatMap(each -> each.poles().stream()).toList())) {
      double distance = other.distanceTo(cluster.centre());
      room = distance > cluster.spread() * (1 + 1e-9) ? Math.min(room, distance) : room;
    }
    return (cluster.spread() + room) / 2;
  }

  /** Each residue is ∮ f(z) L(z) dz / 2πi, with L the Lagrange polynomial of its place. */
  private PoleCluster withResidues(PoleCluster cluster, double radius) {
    List<Complex> places = cluster.members().stream().map(Fraction::pole).toList();
    Complex[] residues = new Complex[places.size()];
    Arrays.fill(residues, Complex.ZERO);
    for (int j = 0; j < CONTOUR_POINTS; j++) {
      Complex offset = Complex.ofPolar(radius, Math.PI * (2 * j + 1) / CONTOUR_POINTS);
      Complex z = cluster.centre().add(offset);
      Complex share =
          product.value(z).divide(polynomial(z)).multiply(offset).divide(CONTOUR_POINTS);
      Arrays.setAll(residues, k -> residues[k].add(share.multiply(lagrange(places, k, z))));
    }
    return new PoleCluster(
        IntStream.range(0, residues.length)
            .mapToObj(k -> new Fraction(places.get(k), residues[k]))
            .toList());
  }

  /** Returns Π (1 − z / pole)^order, over the poles and their conjugates. */
  private Complex polynomial(Complex z) {
    Complex value = Complex.ONE;
    for (PoleOfOrder site : sites) {
      Complex factor = z.divide(site.place()).subtractFrom(1);
      if (site.place().imag() != 0) {
        factor = factor.multiply(z.divide(site.place().conj()).subtractFrom(1));
      }
      for (int k = 0; k < site.order(); k++) {
        value = value.multiply(factor);
      }
    }
    return value;
  }

  private static Complex lagrange(List<Complex> places, int k, Complex z) {
    Complex value = Complex.ONE;
    for (int other = 0; other < places.size(); other++) {
      if (other != k) {
        Complex root = places.get(other);
        value = value.multiply(z.subtract(root).divide(places.get(k).subtract(root)));
      }
    }
    return value;
  }
}
