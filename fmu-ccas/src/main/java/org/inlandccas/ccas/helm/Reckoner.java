package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.helm.SlidingHull.BOW;
import static org.inlandccas.ccas.helm.SlidingHull.HEADING;
import static org.inlandccas.ccas.helm.SlidingHull.RUDDER;
import static org.inlandccas.ccas.helm.SlidingHull.SHAFT;
import static org.inlandccas.ccas.helm.SlidingHull.SURGE;
import static org.inlandccas.ccas.helm.SlidingHull.SWAY;
import static org.inlandccas.ccas.helm.SlidingHull.THROTTLE;
import static org.inlandccas.ccas.helm.SlidingHull.THRUSTER;
import static org.inlandccas.ccas.helm.SlidingHull.WHEEL;
import static org.inlandccas.ccas.helm.SlidingHull.YAW;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.waterway.Hull;

/**
 * Sails a {@link SlidingHull} beside the ship, under the same orders. That gives shaft and rudder,
 * which no output shows, and the wind and whatever else the model misses.
 */
public final class Reckoner implements Serializable {
  /** What the model misses in surge is remembered for so many lags of the course. */
  private static final double SURGE_LAGS = 1.5;

  /** At first the model counts as much as this time of watching. */
  private static final double TRUST_S = 3;

  /** Of a rudder that has not far to go. */
  private static final double GEAR_LAG_S = 0.7;

  final SlidingHull hull;

  /** The ship as it is, with the orders in force. */
  final double[] now;

  private final Handling handling;
  private final SlidingHull.Prospect still = new SlidingHull.Prospect();
  private final double[] expected = new double[SlidingHull.STATES];
  private double rudderRad;
  private double watchedS;

  public Reckoner(Handling handling, Hull size) {
    this.handling = handling;
    hull = new SlidingHull(handling, size);
    now = new double[hull.size()];
  }

  /**
   * Takes in the ship's motion.
   *
   * @param stepS the time since the last call; 0 on the first
   */
  public void watch(double surgeMps, double swayMps, double yawRadPerS, double stepS) {
    if (stepS > 0) {
      double wantedRadPerS = (rudderRad - now[RUDDER]) / Math.max(stepS, GEAR_LAG_S + stepS / 2);
      now[WHEEL] = clamp(wantedRadPerS / handling.kick().rudderRadPerS(), 1);
      now[HEADING] = 0;
      hull.step(now, still, hull.span(stepS), expected);
      watchedS += stepS;
      now[SHAFT] = expected[SHAFT];
      now[BOW] = expected[BOW];
      now[RUDDER] = expected[RUDDER];
    } else {
      now[SHAFT] = handling.surge().steadyShaft(surgeMps);
      now[THROTTLE] = now[SHAFT];
    }
    now[SURGE] = surgeMps;
    now[SWAY] = swayMps;
    now[YAW] = yawRadPerS;
  }

  /** How much faster the ship turned than the model, at the last call. */
  public double missedRadPerS() {
    return now[YAW] - expected[YAW];
  }

  /** And how much faster it slid to starboard. */
  public double missedMps() {
    return now[SWAY] - expected[SWAY];
  }

  /** Corrects the model by what it missed at the last call. */
  void learn(ShipState ship, double stepS) {
    if (stepS > 0) {
      double memoryS = Math.min(TRUST_S + watchedS, SURGE_LAGS * handling.courseLagS());
      hull.missedMps2 += (now[SURGE] - expected[SURGE]) / memoryS;
      hull.wind.learn(
          ship, missedMps() / stepS, missedRadPerS() / stepS, hull.forcesRadPerS2(now), stepS);
    }
    still.north = Math.cos(ship.pose().headingRad());
    still.east = Math.sin(ship.pose().headingRad());
  }

  /** Notes the orders that the ship gets, whoever gives them. */
  public HelmOrders given(HelmOrders orders) {
    rudderRad = orders.rudderRad();
    now[THROTTLE] = orders.throttle();
    if (now.length > THRUSTER) {
      now[THRUSTER] = orders.bowThruster();
    }
    return orders;
  }
}
