package org.inlandccas.ccas.settings;

import java.util.EnumMap;
import java.util.Map;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.waterway.Hull;

/**
 * The handling of a typical inland motor ship in deep, calm water, from its main dimensions. The
 * factors are those of the estimated MMG hulls, classes I to Vb.
 */
final class EstimatedHandling {
  private EstimatedHandling() {}

  static void fill(Map<Setting, Double> values, Hull hull, double massKg, double speedMps) {
    double lengthM = hull.lengthM();
    double beamM = hull.beamM();
    // Every time constant of a hull scales with the time that it takes to sail its own length.
    // The fixed seconds cover the steering gear and the helm's sampling.
    double lengthS = lengthM / speedMps;
    double courseLagS = 3 + 0.5 * lengthS;
    double maxCourseRad = Math.toRadians(25);
    values.put(Setting.T_1, courseLagS);
    values.put(Setting.CHI_MAX, maxCourseRad);
    values.put(Setting.K_E, Handling.offsetGainPerM(courseLagS, speedMps, maxCourseRad));
    double turnRadiusM = 2.5 * Math.max(lengthM, speedMps * courseLagS);
    values.put(Setting.TURN_RADIUS, turnRadiusM);
    values.put(Setting.SLOW_RADIUS, 0.6 * turnRadiusM);
    values.put(Setting.STEERAGE, Handling.SLOW_SHARE);
    values.put(Setting.YAW_LAG, 0.9 + 0.12 * lengthS);

    // Engines are sized to push the wetted surface at top speed, and give more thrust at rest.
    // Braking and accelerating leave a reserve of it for the helm's corrections.
    double topSpeedMps = Math.max(6, 1.3 * speedMps);
    double draughtM = massKg / (850 * lengthM * beamM);
    double wettedM2 = lengthM * (0.85 * beamM + 1.7 * draughtM);
    double thrustMps2 = 2.9 * wettedM2 * topSpeedMps * topSpeedMps / massKg;
    values.put(Setting.TOP_SPEED, topSpeedMps);
    values.put(Setting.THRUST, thrustMps2);
    values.put(Setting.BRAKING, 0.65 * thrustMps2);
    values.put(Setting.BRAKING_FADE, 0.0);
    values.put(Setting.ACCELERATING, 0.45 * thrustMps2);
    values.put(Setting.SPEED_LAG, 8.0);
    values.put(Setting.SPEED_DELAY, 0.0);
    values.put(Setting.ASTERN, 0.75);
    values.put(Setting.ENGINE_LAG, 3.0);
    values.put(Setting.THRUST_EXPONENT, 2.0);
    values.put(Setting.DRAG_EXPONENT, 2.0);

    // The drift angle balances the mass against the hull's lift, of which a flat hull has little.
    values.put(Setting.PIVOT, lengthM * Math.max(0.45, 0.75 * beamM / (beamM + 2.6 * draughtM)));
    values.put(Setting.RUDDER_GAIN, 70 * wettedM2 * lengthM / massKg / (lengthS * lengthS));
    values.put(Setting.MAX_RUDDER, Math.toRadians(45));
    values.put(Setting.RUDDER_RACE, 0.65);
    values.put(Setting.RUDDER_AT_REST, 0.0);
    values.put(Setting.FLOW_EXPONENT, 2.0);
    values.put(Setting.YAW_DAMPING_AT_REST, 0.0);
    values.put(Setting.YAW_DRAG, 0.0);
    // The flow along a hull halves the force of a thruster in it at 3 m/s.
    values.put(Setting.THRUSTER_FADE, 1 / 9.0);
    values.put(Setting.KICK_GAIN, 0.0);
    values.put(Setting.KICK_LAG, 3.0);
    values.put(Setting.RUDDER_TIME, 6.0);
    values.put(Setting.SKID, 0.4);
    values.put(Setting.MUNK, 2.1);
    values.put(Setting.TURN_DRAG, 2.2);
    values.put(Setting.SLIDE_DRAG, 4.5);
    values.put(Setting.BEND_LEAD, 1.0);
    values.put(Setting.BEND_EASE, 1.0);
    values.put(Setting.GUIDE_LEAD, 1.0);
    values.put(Setting.AUTOPILOT_DELAY, 0.0);
    values.put(Setting.AUTOPILOT_SPEED_LAG, 0.0);
  }

  /** The estimates that follow from the values in force for the others. */
  static Map<Setting, Double> complete(Settings settings, Hull hull, double speedMps) {
    Map<Setting, Double> values = new EnumMap<>(Setting.class);
    double pivotM = Math.max(1, settings.get(Setting.PIVOT));
    // A free hull loses 0.3 of its rate of turn in sailing the pivot distance.
    values.put(Setting.YAW_DAMPING, 0.3 * speedMps / pivotM);
    // The thruster is sized with the engine.
    values.put(Setting.THRUSTER_GAIN, 0.75 * settings.get(Setting.THRUST) / pivotM);
    values.put(Setting.AUTOPILOT_LAG, settings.get(Setting.T_1));
    // These cover nearly all that was seen of hulls from 10 m to class Vb, at up to 5 m/s. A fast
    // ship has little engine left to make up time, and the longest hulls swing wide in a bend.
    double lengthM = hull.lengthM();
    double haste = Math.min(1, 1.3 * speedMps / settings.get(Setting.TOP_SPEED));
    double spent = Math.pow(haste, 6);
    double overlongM = 0.17 * Math.max(0, lengthM - 110);
    // A short, fast hull turns faster than its rudder can, and so swings about as it gathers way,
    // and a little in a brisk side-step.
    double huntingM = spent * Math.min(6, 0.22 * Math.max(0, 65 - lengthM));
    double restingM = 45 / Math.max(10, lengthM);
    values.put(Setting.TRACKING_ACROSS, 0.9 + 0.002 * lengthM);
    values.put(Setting.TRACKING_ALONG, 2.5 + 3 * spent);
    double bendM = 2.5 + haste * (2.2 + 0.021 * lengthM) + overlongM;
    values.put(Setting.BEND_ACROSS, bendM + huntingM / 5);
    values.put(Setting.BEND_ALONG, 4 + 18 * spent);
    values.put(Setting.STOP_ACROSS, 1.4 + 0.002 * lengthM);
    values.put(Setting.STOP_ALONG, 3 + 3 * spent + restingM);
    values.put(Setting.BEND_STOP_ACROSS, bendM + 1.2 + huntingM);
    values.put(Setting.BEND_STOP_ALONG, 5 + 19 * spent + restingM);
    values.put(Setting.GENTLE_SHARE, TrackingBound.EVEN);
    return values;
  }
}
