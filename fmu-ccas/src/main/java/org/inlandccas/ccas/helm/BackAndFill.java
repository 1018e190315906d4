package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.waterway.Hull;

/**
 * Keeps a slow ship without a bow thruster from drifting. Such a hull gains ground sideways only
 * with way on. So it rocks ahead and astern about its place, each time with the leading end to
 * windward. The constants were fitted on drawn vessels that wait in wind and current.
 */
final class BackAndFill implements Serializable {
  // It does so wholly below the first share of the nominal speed, and not from the second.
  private static final double ROCKING_SHARE = 0.12;
  private static final double SAILING_SHARE = 0.2;

  // It aims to put its ends so many beams out of line, and puts them at most so many.
  private static final double SWING_BEAMS = 0.22;
  private static final double MOST_SWING_BEAMS = 0.85;

  // Its lag is made of these shares of the course's, of a swing by one kick, and of the engine's.
  private static final double COURSE_SHARE = 0.17;
  private static final double KICK_SHARE = 2.1;
  private static final double ENGINE_SHARE = 0.27;

  // In such lags: the memory of the leeway, the mending of an offset, the growth of the rocking,
  // the shortest radian of it, and the lead of the bow's swing.
  private static final double LEEWAY_LAGS = 7;
  private static final double MENDING_LAGS = 7.3;
  private static final double GROWTH_LAGS = 0.75;
  private static final double RADIAN_LAGS = 2.1;
  private static final double LEAD_LAGS = 2.15;

  /** The most way that the rocking adds, as a share of the nominal speed. */
  private static final double MOST_SHARE = 0.3;

  /** A slower drift is not worth the trouble. */
  private static final double IGNORED_MPS = 0.003;

  /** Slower than this, the heading no longer grows as the way falls. */
  private static final double LEAST_MPS = 0.34;

  // An offset is mended at up to this speed, and so many times the leeway. In calm water, haste
  // would swing the ends out further than the ship is off.
  private static final double MENDING_MPS = 0.03;
  private static final double MENDING_LEEWAYS = 3;

  /** The leeway is met in full once it has set the ship off by so many beams. */
  private static final double OFF_BEAMS = 0.5;

  private final Handling handling;
  private final double swingRad;
  private final double mostRad;
  private final double thrustMps2;
  private final double offM;
  private final double lagS;
  private double share;
  private double leewayMps;
  private double amplitudeMps;
  private double phaseRad;
  private double radPerS;
  private double headingRad;

  BackAndFill(Handling handling, Hull hull) {
    this.handling = handling;
    double beamRad = 2 * hull.beamM() / hull.lengthM();
    swingRad = SWING_BEAMS * beamRad;
    offM = OFF_BEAMS * hull.beamM();
    mostRad = MOST_SWING_BEAMS * beamRad;
    SurgeModel surge = handling.surge();
    YawModel yaw = handling.yaw();
    thrustMps2 = surge.thrustMps2() * Math.min(1, surge.astern());
    double fullRace = 1 / surge.steadyShaft(handling.speedMps());
    double kickRadPerS2 = yaw.rudderGainPerS2() * yaw.maxRudderRad() * yaw.authority(0, fullRace);
    lagS =
        handling.backsAndFills()
            ? COURSE_SHARE * handling.courseLagS()
                + KICK_SHARE * Math.sqrt(swingRad / kickRadPerS2)
                + ENGINE_SHARE * surge.engineLagS()
            : handling.courseLagS();
    radPerS = 1 / (RADIAN_LAGS * lagS);
  }

  /**
   * Takes one step.
   *
   * @param dueMps the way through the water that the timetable asks for
   * @param asideM how far to starboard the ship should be
   * @param setMps the current to starboard
   */
  void step(ShipState ship, double dueMps, double asideM, double setMps, double stepS) {
    if (!handling.backsAndFills()) {
      return;
    }
    double slowness = SAILING_SHARE - dueMps / handling.speedMps();
    share = clamp(slowness / (SAILING_SHARE - ROCKING_SHARE), 0, 1);
    // A turn makes the hull sway too, which is no sign of wind.
    double slidingMps = ship.swayMps() + handling.yaw().pivotM() * ship.yawRateRadPerS();
    leewayMps += (slidingMps - leewayMps) * Math.min(1, stepS / (LEEWAY_LAGS * lagS));
    double mendingMps = MENDING_MPS + MENDING_LEEWAYS * Math.abs(leewayMps);
    // A ship that is at its place, or sliding towards it, leaves the leeway alone.
    double off = clamp(-Math.signum(leewayMps) * asideM / offM, 0, 1);
    double needMps = clamp(asideM / (MENDING_LAGS * lagS), mendingMps) - off * leewayMps - setMps;

    // The rocking makes up what the timetable's way lacks, in the mean square.
    double wayMps = Math.max(0, Math.abs(needMps) - IGNORED_MPS) / swingRad;
    double wantedMps =
        Math.min(
            MOST_SHARE * handling.speedMps(),
            Math.sqrt(2 * Math.max(0, wayMps * wayMps - dueMps * dueMps)));
    amplitudeMps += (wantedMps - amplitudeMps) * Math.min(1, stepS / (GROWTH_LAGS * lagS));
    radPerS = 1 / Math.max(RADIAN_LAGS * lagS, amplitudeMps / thrustMps2);
    phaseRad = amplitudeMps < IGNORED_MPS ? 0 : phaseRad + radPerS * stepS;

    // Of all headings whose product with the way has that mean, these are the least.
    double comingMps = dueMps + amplitudeMps * Math.cos(phaseRad + radPerS * LEAD_LAGS * lagS);
    double meanSquare = dueMps * dueMps + amplitudeMps * amplitudeMps / 2;
    headingRad = clamp(needMps * comingMps / Math.max(meanSquare, LEAST_MPS * LEAST_MPS), mostRad);
  }

  /** How much of the steering is left to it, from 0 to 1. */
  double share() {
    return share;
  }

  /** The time in which the hull answers kicks ahead. */
  double lagS() {
    return lagS;
  }

  /** Against the path's. */
  double headingRad() {
    return headingRad;
  }

  /** What it adds to the place that is due. */
  double aheadM() {
    return share * amplitudeMps / radPerS * Math.sin(phaseRad);
  }

  /** To the speed. */
  double speedMps() {
    return share * amplitudeMps * Math.cos(phaseRad);
  }

  /** And to the acceleration, a little later. */
  double rateMps2(double laterS) {
    return -share * amplitudeMps * radPerS * Math.sin(phaseRad + radPerS * laterS);
  }
}
