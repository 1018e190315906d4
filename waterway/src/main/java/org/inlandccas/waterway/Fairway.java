package org.inlandccas.waterway;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** A named stretch of navigable water around a centreline. */
public final class Fairway implements Serializable {
  /** A bank further away than this is of no concern to an inland ship. */
  private static final double FAR_M = 10_000;

  private final String name;
  private final Route centreline;
  private final Banks banks;
  private final double currentMps;
  private final double depthM;
  private final int rank;
  private final String rules;
  private final Water water;

  /**
   * A fairway with all its properties.
   *
   * @param currentMps along the centreline as drawn
   * @param depthM infinite for deep water
   * @param rank higher for a main fairway than for a secondary one
   * @param rules the traffic rules as the controller encodes them; empty for the scenario's own
   */
  public Fairway(
      String name,
      Route centreline,
      Banks banks,
      double currentMps,
      double depthM,
      int rank,
      String rules) {
    if (!Double.isFinite(currentMps) || !(depthM > 0)) {
      throw new IllegalArgumentException("a fairway needs a finite current and a depth above 0 m");
    }
    this.name = name;
    this.centreline = centreline;
    this.banks = banks;
    this.currentMps = currentMps;
    this.depthM = depthM;
    this.rank = rank;
    this.rules = rules;
    water =
        banks instanceof Banks.Widths widths
            ? Channel.along(centreline, perPoint(widths.widthsM(), centreline))
            : new Basin(((Banks.Rings) banks).rings());
  }

  /** A still, deep fairway of one width and of rank 0. */
  public static Fairway of(String name, Route centreline, double widthM) {
    return new Fairway(
        name, centreline, new Banks.Widths(List.of(widthM)), 0, Double.POSITIVE_INFINITY, 0, "");
  }

  private static double[] perPoint(List<Double> widthsM, Route centreline) {
    double[] widths = new double[centreline.legs() + 1];
    if (widthsM.size() != 1 && widthsM.size() != widths.length) {
      throw new IllegalArgumentException(
          "a centreline of " + widths.length + " points has " + widthsM.size() + " widths");
    }
    Arrays.setAll(widths, i -> widthsM.get(widthsM.size() == 1 ? 0 : i));
    return widths;
  }

  public String name() {
    return name;
  }

  public Route centreline() {
    return centreline;
  }

  public Banks banks() {
    return banks;
  }

  public double currentMps() {
    return currentMps;
  }

  public double depthM() {
    return depthM;
  }

  public int rank() {
    return rank;
  }

  public String rules() {
    return rules;
  }

  /** Whether a point lies between the banks. Only {@link Waterway} knows of water past the ends. */
  public boolean contains(Point point) {
    return water.contains(point);
  }

  /** The distances to this fairway's own banks, as if no other fairway joined it. */
  public Span span(Pose pose) {
    return water.span(pose, FAR_M);
  }

  /** The width at a distance along the centreline; past an end, the width at that end. */
  public double widthAt(double alongM) {
    if (banks instanceof Banks.Widths widths) {
      List<Double> all = widths.widthsM();
      if (all.size() == 1) {
        return all.get(0);
      }
      int leg = centreline.legAt(alongM);
      double start = centreline.alongM(leg);
      double share = (alongM - start) / (centreline.alongM(leg + 1) - start);
      return all.get(leg) + Math.max(0, Math.min(1, share)) * (all.get(leg + 1) - all.get(leg));
    }
    double inset = Math.min(Mouth.INSET_M, centreline.lengthM() / 2);
    return span(centreline.poseAt(Math.max(inset, Math.min(centreline.lengthM() - inset, alongM))))
        .widthM();
  }

  /**
   * The same fairway without the centreline's points that move no bank by more than a tolerance.
   */
  public Fairway thinned(double toleranceM) {
    List<Double> widths = banks instanceof Banks.Widths given ? given.widthsM() : List.of();
    boolean varies = widths.size() > 1;
    int[] kept =
        Thinning.keep(centreline, i -> varies ? widths.get(i) / 2 : 0, toleranceM, new BitSet());
    Banks fewer =
        varies ? new Banks.Widths(Arrays.stream(kept).mapToObj(widths::get).toList()) : banks;
    return new Fairway(name, centreline.only(kept), fewer, currentMps, depthM, rank, rules);
  }

  Water water() {
    return water;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fairway that
        && name.equals(that.name)
        && centreline.equals(that.centreline)
        && banks.equals(that.banks)
        && currentMps == that.currentMps
        && depthM == that.depthM
        && rank == that.rank
        && rules.equals(that.rules);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, rank);
  }

  @Override
  public String toString() {
    return name;
  }
}
