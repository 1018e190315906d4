package org.inlandccas.ccas.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.inlandccas.ccas.handling.Braking;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.fmukit.Unit;

/** The controller's numeric parameters. Those of Tran et al. are named after their symbols. */
public enum Setting {
  PERIOD("period", Unit.SECOND, 1, 60, "Time between plans, rounded to half a second"),
  HORIZON("horizon", Unit.ONE, 2, 100, "N, the number of stages in the horizon"),
  HORIZON_STEP("horizonStep", Unit.SECOND, 1, 60, "Delta T, the length of a stage"),
  ITERATIONS("iterations", Unit.ONE, 1, 100, "The most ADMM iterations in a period"),
  BETA("beta", Unit.ONE, 1e-9, 100, "The ADMM penalty"),
  LAMBDA("lambda", Unit.ONE, 0.01, 1.99, "The ADMM relaxation"),
  K_CA("Kca", Unit.ONE, 0, 1e6, "Height of the risk"),
  K_D("Kd", Unit.ONE, 0, 1e4, "How fast the risk is discounted along the horizon"),
  ALPHA_X("alphaX", Unit.SQUARE_METRE, 0.01, 1e8, "Squared length of the risk of an equal hull"),
  ALPHA_Y("alphaY", Unit.SQUARE_METRE, 0.01, 1e8, "Squared width of the risk of an equal hull"),
  K_Y("Ky", Unit.ONE, 0, 1e4, "Cost of changing the offset, with a ship ahead in the lane"),
  K_Y_CROSSING("KyCrossing", Unit.ONE, 0, 1e4, "Cost of changing the offset at a crossing"),
  K_S("Ks", Unit.ONE, 0, 1e4, "Cost of slowing down"),
  MU_1("mu1", Unit.ONE, 0, 1e4, "Cost of any noticeable change of speed"),
  GAMMA_S("gammaS", Unit.ONE, 1e-6, 1e4, "Squared change of speed factor that is noticeable"),
  MU_2("mu2", Unit.ONE, 0, 1e4, "Cost of any noticeable change of offset"),
  GAMMA_Y("gammaY", Unit.SQUARE_METRE, 1e-6, 1e4, "Squared change of offset that is noticeable"),
  MU_3("mu3", Unit.ONE, 0, 1e4, "Cost of steering to port"),
  K_RETURN("Kreturn", Unit.ONE, 0, 1e4, "Cost of staying off the route"),
  MAX_OFFSET("maxOffset", Unit.METRE, 0, 1e4, "The largest offset to either side"),
  HEAD_ON_TIME("headOnTime", Unit.SECOND, 1, 3600, "T_ho: a meeting begins so long before passing"),
  HEAD_ON_CONE("headOnCone", Unit.RAD, 0.01, 0.78, "Courses this close to opposite are a meeting"),
  CROSSING_TIME("crossingTime", Unit.SECOND, 1, 3600, "T_IC: a crossing begins so long before it"),
  DEADLOCK_TIME("deadlockTime", Unit.SECOND, 0, 60, "T_DL, the wait for a turn; 0 waits for ever"),
  CLEARANCE("clearance", Unit.METRE, 0, 1e3, "Gap that a give-way ship leaves where there is room"),
  MIN_CLEARANCE("minClearance", Unit.METRE, 0, 1e3, "Paths with less gap than this conflict"),
  BANK_CLEARANCE("bankClearance", Unit.METRE, 0, 1e3, "Gap that an offset leaves to the bank"),
  T_1("T1", Unit.SECOND, 0.5, 600, "Lag of the course behind its command"),
  K_E("Ke", Unit.PER_METRE, 1e-5, 10, "How steeply an offset error commands a course"),
  CHI_MAX("chiMax", Unit.RAD, 0.01, 1.5, "The steepest course relative to the route"),
  SPEED_LAG("speedLag", Unit.SECOND, 0, 600, "Lag of the speed behind its command"),
  BRAKING("braking", Unit.METRE_PER_SECOND_SQUARED, 0.002, 100, "Deceleration to count on"),
  ACCELERATING(
      "accelerating", Unit.METRE_PER_SECOND_SQUARED, 0.002, 100, "Acceleration to count on"),
  TURN_RADIUS("turnRadius", Unit.METRE, 1, 1e5, "Radius to which the route's corners are rounded"),
  PIVOT(
      "pivot", Unit.METRE, 0.01, 500, "Autopilot: the pivot point's distance ahead of the centre"),
  YAW_LAG("yawLag", Unit.SECOND, 0.5, 600, "Autopilot: lag of the rate of turn"),
  RUDDER_GAIN("rudderGain", Unit.ONE, 1e-6, 100, "Autopilot: yaw acceleration per rudder, in 1/s2"),
  MAX_RUDDER("maxRudder", Unit.RAD, 0.01, 1.58, "Autopilot: the largest rudder angle to order"),
  THRUST(
      "thrust",
      Unit.METRE_PER_SECOND_SQUARED,
      0.002,
      100,
      "Autopilot: acceleration from rest at full throttle"),
  TOP_SPEED("topSpeed", Unit.METRE_PER_SECOND, 0.1, 100, "Autopilot: speed at full throttle"),

  BRAKING_FADE(
      "brakingFade",
      Unit.ONE,
      0,
      Braking.MAX_FADE,
      "The power of the speed by which braking fades"),
  SPEED_DELAY("speedDelay", Unit.SECOND, 0, 600, "Lag with which a change of speed begins"),
  SLOW_RADIUS("slowRadius", Unit.METRE, 1, 1e5, "The tightest turn, at 0.4 of the nominal speed"),
  STEERAGE("steerage", Unit.ONE, 0.1, 0.9, "Below this share of its speed a ship hardly steers"),
  TRACKING_ACROSS("trackingAcross", "How far the hull may stray across a straight track"),
  TRACKING_ALONG("trackingAlong", "How far it may stray from its timetable there"),
  BEND_ACROSS("bendAcross", "As trackingAcross, in a bend"),
  BEND_ALONG("bendAlong", "As trackingAlong, in a bend"),
  STOP_ACROSS("stopAcross", "As trackingAcross, in a stop"),
  STOP_ALONG("stopAlong", "As trackingAlong, in a stop"),
  BEND_STOP_ACROSS("bendStopAcross", "As trackingAcross, in a stop in a bend"),
  BEND_STOP_ALONG("bendStopAlong", "As trackingAlong, in a stop in a bend"),
  GENTLE_SHARE("gentleShare", Unit.ONE, 0, 0.5, "Of what a bend adds across, in a gentle one"),
  ASTERN("astern", Unit.ONE, 0, 10, "Autopilot: thrust astern over thrust ahead; 0 for none"),
  ENGINE_LAG("engineLag", Unit.SECOND, 0, 600, "Autopilot: lag of the shaft behind the throttle"),
  THRUST_EXPONENT("thrustExponent", Unit.ONE, 0.5, 4, "Autopilot: thrust against throttle"),
  DRAG_EXPONENT("dragExponent", Unit.ONE, 1, 4, "Autopilot: drag against speed"),
  RUDDER_RACE("rudderRace", Unit.ONE, 0, 1, "Autopilot: share of rudderGain owed to the propeller"),
  RUDDER_AT_REST("rudderAtRest", Unit.ONE, 0, 1, "Autopilot: share of it that is left at rest"),
  FLOW_EXPONENT("flowExponent", Unit.ONE, 0.5, 4, "Autopilot: the remainder against speed"),
  YAW_DAMPING("yawDamping", Unit.PER_SECOND, 0, 100, "Autopilot: damping of yaw when cruising"),
  YAW_DAMPING_AT_REST("yawDampingAtRest", Unit.PER_SECOND, 0, 100, "Autopilot: the same at rest"),
  YAW_DRAG("yawDrag", Unit.ONE, 0, 1e4, "Autopilot: further damping per rad/s of yaw"),
  THRUSTER_GAIN(
      "thrusterGain", Unit.ONE, 0, 100, "Autopilot: bow thruster's yaw in rad/s2; 0 for none"),
  THRUSTER_FADE(
      "thrusterFade", Unit.ONE, 0, 1, "Autopilot: how the thruster fades with speed, in s2/m2"),
  KICK_GAIN("kickGain", Unit.ONE, 0, 100, "Predictive helm: rudderGain in a full kick; 0 for none"),
  KICK_LAG(
      "kickLag", Unit.SECOND, 0.1, 600, "Predictive helm: lag of the race behind the throttle"),
  RUDDER_TIME("rudderTime", Unit.SECOND, 0.1, 600, "Predictive helm: from midships to maxRudder"),
  SKID("skid", Unit.ONE, 0, 10, "Predictive helm: how a turn makes the hull slide outwards"),
  MUNK("munk", Unit.ONE, 0, 100, "Predictive helm: how a slide turns it further"),
  TURN_DRAG("turnDrag", Unit.ONE, 0, 100, "Predictive helm: how its way damps a turn"),
  SLIDE_DRAG("slideDrag", Unit.ONE, 0, 100, "Predictive helm: how its slide damps a turn"),
  BEND_LEAD("bendLead", Unit.ONE, 0, 10, "Autopilot: scales how early a bend is begun"),
  BEND_EASE("bendEase", Unit.ONE, 0.1, 10, "Autopilot: scales the stretch over which it is begun"),
  GUIDE_LEAD("guideLead", Unit.ONE, 0, 10, "Autopilot: as bendLead, on a claimed path"),
  AUTOPILOT_DELAY("autopilotDelay", Unit.SECOND, 0, 600, "Dead time of a vessel's own autopilot"),
  AUTOPILOT_LAG("autopilotLag", Unit.SECOND, 0.1, 600, "Lag of its heading after that"),
  AUTOPILOT_SPEED_LAG("autopilotSpeedLag", Unit.SECOND, 0, 600, "Lag of its speed");

  /** Those that describe the vessel, and that trials measure. */
  public static final Set<Setting> HANDLING =
      Collections.unmodifiableSet(EnumSet.range(T_1, AUTOPILOT_SPEED_LAG));

  private final String key;
  private final Unit unit;
  private final double min;
  private final double max;
  private final String description;

  Setting(String key, Unit unit, double min, double max, String description) {
    this.key = key;
    this.unit = unit;
    this.min = min;
    this.max = max;
    this.description = description;
  }

  /** A part of the tracking bound. */
  Setting(String key, String description) {
    this(key, Unit.METRE, 0.01, 1e4, description);
  }

  /** The name of the FMU parameter and of the scenario key. */
  public String key() {
    return key;
  }

  public Unit unit() {
    return unit;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public String description() {
    return description;
  }

  /** The nearest value that it can take. */
  public double nearest(double value) {
    return Numbers.clamp(value, min, max);
  }

  /** Whether this counts something, and so takes whole numbers only. */
  public boolean whole() {
    return this == HORIZON || this == ITERATIONS;
  }
}
