package org.inlandccas.ccas.handling;

import java.io.Serializable;

/**
 * A vessel's rate of turn r under its rudder δ and bow thruster. This is Nomoto's model, with a
 * gain and a damping that depend on the speed:
 *
 * <pre>
 * r' = gain · authority · δ + thruster · order − (damping + drag · |r|) · r
 * </pre>
 *
 * Speed and shaft are given as shares of their values when cruising.
 *
 * @param rudderGainPerS2 yaw acceleration per rudder angle when cruising
 * @param raceShare of that gain, what is owed to the propeller's race
 * @param restShare what needs neither way nor race, as with twin screws
 * @param flowExponent how the remainder grows with the speed
 * @param thrusterRadPerS2 yaw acceleration from the bow thruster at rest; 0 for none
 * @param thrusterFade at a speed u in m/s, the thruster is weaker by 1 + this · u²
 * @param pivotM how far ahead of the centre the hull has no sideways speed in a steady turn
 * @param lagS the lag that the helm gives the rate of turn
 */
public record YawModel(
    double rudderGainPerS2,
    double maxRudderRad,
    double raceShare,
    double restShare,
    double flowExponent,
    double dampingPerS,
    double restDampingPerS,
    double dragPerRad,
    double thrusterRadPerS2,
    double thrusterFade,
    double pivotM,
    double lagS)
    implements Serializable {

  /** The rudder's force over that when cruising; negative when water flows forward over it. */
  public double authority(double speed, double shaft) {
    double race = Math.max(0, shaft);
    return restShare
        + (1 - raceShare - restShare) * SurgeModel.power(speed, flowExponent)
        + raceShare * race * race;
  }

  /** The yaw acceleration that it takes to keep up a rate of turn. */
  public double resistanceRadPerS2(double speed, double yawRadPerS) {
    return (dampingPerS(speed) + dragPerRad * Math.abs(yawRadPerS)) * yawRadPerS;
  }

  /** The damping of a slight turn at a speed. */
  public double dampingPerS(double speed) {
    return restDampingPerS + (dampingPerS - restDampingPerS) * Math.abs(speed);
  }
}
