package org.inlandccas.ccas.helm;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Guide;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;
import org.inlandccas.waterway.Waterway;
import org.jspecify.annotations.Nullable;

/**
 * Line-of-sight guidance and autopilot. A ship is either {@linkplain #steer steered} by the
 * planner's commands as they come, or {@linkplain #follow follows} a guide that is known
 * beforehand. Either way, one whose {@link Handling#kick} is known has the {@link PredictiveLaw}.
 */
public final class Helm implements Serializable {
  private final Guidance guidance;
  private final CommandLaw commanded;
  private final GuideLaw guided;
  private final @Nullable PredictiveLaw predictive;

  /** A helm for a ship that starts near the beginning of a track that is already smoothed. */
  public Helm(Route track, Waterway waterway, Hull hull, Handling handling) {
    guidance = new Guidance(track, waterway, handling);
    Gear gear = new Gear(track, hull, handling);
    guided = new GuideLaw(handling, hull, guidance, gear);
    predictive = handling.predicts() ? new PredictiveLaw(track, handling, hull, guidance) : null;
    commanded = new CommandLaw(track, handling, guidance, gear, predictive);
  }

  /** From now on a steered ship keeps to a timetable, which begins where it is at the next call. */
  public void startTimetable() {
    commanded.startTimetable();
  }

  /** How far a steered ship was from the planner's model at the last call. */
  public TrackingError error() {
    return commanded.error();
  }

  /**
   * Takes in the ship's state and gives the orders to hold until the next call.
   *
   * @param offsetM u^y, the offset to sail at, to starboard of the track
   * @param speedFactor u^s, the share of the nominal speed over ground; 0 holds station
   * @param stepS the time since the last call; 0 on the first
   */
  public HelmOrders steer(ShipState ship, double offsetM, double speedFactor, double stepS) {
    return commanded.steer(ship, offsetM, speedFactor, stepS);
  }

  /** Takes in the ship's state, and gives the orders that keep it on a guide. */
  public HelmOrders follow(ShipState ship, Guide guide, double timeS, double stepS) {
    return follow(ship, guide, null, timeS, stepS);
  }

  /** The same. The predictive helm tries harder as the ship nears the edge of some confines. */
  public HelmOrders follow(
      ShipState ship, Guide guide, @Nullable Confines confines, double timeS, double stepS) {
    if (predictive == null) {
      return guided.follow(ship, guide, timeS, stepS);
    }
    guidance.observe(ship, stepS);
    return predictive.follow(ship, guide, confines, timeS, stepS);
  }

  /** On a passage in open water, and within its leeway. */
  public HelmOrders keepWithin(ShipState ship, Leeway leeway, double timeS, double stepS) {
    return follow(ship, leeway.passage(), new Confines(leeway, null), timeS, stepS);
  }

  /** The command u^y that keeps a vessel with its own guidance on a guide. */
  public double offsetM(Guide guide) {
    return guided.offsetM(guide);
  }

  /** And u^s. */
  public double speedFactor(Guide guide, double timeS) {
    return guided.speedFactor(guide, timeS);
  }

  /** The hull's heading against the track's, at the last call. */
  public double headingRad() {
    return guidance.motion().headingRad();
  }

  /** Where the ship was on its track at the last call. */
  public PathPoint position() {
    return guidance.position();
  }

  /** Its course over ground relative to the track, χ. It fades to 0 as the ship comes to rest. */
  public double courseRad() {
    return guidance.courseRad();
  }

  /** Its speed over ground along the track. */
  public double groundSpeedMps() {
    return guidance.motion().alongMps();
  }

  /** And across it, to starboard. */
  public double acrossMps() {
    return guidance.motion().acrossMps();
  }

  /** The current that it feels. */
  public Velocity current() {
    return guidance.current();
  }

  /**
   * The speed over ground that a speed factor of 1 gives at a distance along the track. It is never
   * below a tenth of the speed through the water, so that it can be divided by.
   */
  public double nominalGroundSpeedMps(double alongM) {
    return guidance.nominalGroundSpeedMps(alongM);
  }
}
