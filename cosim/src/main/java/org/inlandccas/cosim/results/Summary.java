package org.inlandccas.cosim.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.inlandccas.cosim.scenario.Ship;

/**
 * The scores of a run. A least value over nothing, such as a lone ship's gap, is infinite.
 *
 * @param ships in the scenario's order
 * @param claimBreaches the controllers' events {@code breach}
 * @param unoptimisedPeriods their events {@code unoptimised}
 * @param encounterPeriods their periods with an encounter
 */
public record Summary(
    Verdict verdict,
    Optional<Failure> failure,
    double simulatedS,
    Optional<Closest> closest,
    List<Score> ships,
    Messages messages,
    int claimBreaches,
    int unoptimisedPeriods,
    int encounterPeriods) {

  /**
   * Why a run ended early.
   *
   * @param fmu the file and what it served, or the engine's name
   */
  public record Failure(String fmu, double timeS, String message) implements Serializable {
    @Override
    public String toString() {
      return fmu + " failed at " + Decimals.text(timeS, 1) + " s: " + message;
    }
  }

  /** The two ships whose hulls came nearest, by id. */
  public record Closest(double gapM, double timeS, String first, String second) {}

  /**
   * One ship's scores.
   *
   * @param minSpeedMps over ground
   */
  public record Score(
      Ship ship,
      OptionalDouble arrivalS,
      double minHullGapM,
      double minSafetyIndexM,
      double maxRouteOffsetM,
      double minSpeedMps,
      boolean grounded) {

    /** Whether its hull touched another. */
    public boolean contact() {
      return minHullGapM == 0;
    }
  }

  /**
   * The network's counters. A frame counts as delivered or dropped once for each receiver.
   *
   * @param dropped negative if the network does not say
   */
  public record Messages(int sent, int delivered, int dropped) implements Serializable {}

  /** The least distance between any two hulls. */
  public double minHullGapM() {
    return closest.map(Closest::gapM).orElse(Double.POSITIVE_INFINITY);
  }

  /** The least safety index of any ship. */
  public double minSafetyIndexM() {
    return ships.stream().mapToDouble(Score::minSafetyIndexM).min().orElseThrow();
  }
}
