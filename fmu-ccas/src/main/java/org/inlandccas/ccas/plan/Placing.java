package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.PathPoint;

/**
 * How the own hull lies on its track at a time.
 *
 * @param headingRad against the track's
 * @param speedMps along it over ground; negative going astern
 * @param acrossMps to starboard
 */
public record Placing(
    PathPoint at, double headingRad, double speedMps, double acrossMps, double timeS)
    implements Serializable {
  public TrackingError error(Leeway leeway) {
    return leeway.error(at, headingRad, timeS);
  }

  /** A hull's error and what it is allowed, on the side where it has less to spare. */
  public record Usage(TrackingError error, TrackingError allowed) {
    public boolean exceeded() {
      return error.exceeds(allowed);
    }

    /** Whether it may be exceeded before more room is granted. */
    public boolean tight() {
      return Extra.soon(error).exceeds(allowed);
    }
  }

  public Usage usage(Leeway leeway) {
    double alongM = at.alongM();
    double portM = leeway.allowedM(alongM, -1) - leeway.reachM(at, headingRad, -1);
    int side = portM < leeway.allowedM(alongM, 1) - leeway.reachM(at, headingRad, 1) ? -1 : 1;
    return new Usage(
        new TrackingError(Math.max(0, leeway.reachM(at, headingRad, side)), error(leeway).alongM()),
        new TrackingError(leeway.allowedM(alongM, side), leeway.allowed(alongM).alongM()));
  }

  /** Where a ship that moves slowly comes to rest, if it is told to after so long. */
  public PathPoint rest(Handling handling, double leadS) {
    double spanS = leadS + handling.catchUpS() / 2;
    return new PathPoint(
        Math.max(0, at.alongM() + spanS * speedMps), at.offsetM() + spanS * acrossMps);
  }

  /** Whether it is well within its bound, and too slow to leave that soon. */
  public boolean settled(Handling handling, Leeway leeway) {
    double spanS = handling.catchUpS();
    TrackingError run = new TrackingError(spanS * Math.abs(acrossMps), spanS * Math.abs(speedMps));
    return !Extra.soon(error(leeway).plus(run).times(2)).exceeds(leeway.bound(at.alongM()));
  }

  /** Lying where a passage has come to rest, with no more room than the hull needs there. */
  public Passage lying(Passage ended) {
    double alongM = ended.alongM(timeS);
    return covered(
        Passage.lying(
            ended.stations(),
            new PathPoint(alongM, ended.offsetM(alongM)),
            timeS,
            TrackingError.NONE),
        ended);
  }

  /** The same on that passage's path, which may be in the midst of a side-step. */
  public Passage askew(Passage ended) {
    return covered(ended.with(Schedule.steady(timeS, ended.alongM(timeS), 0)), ended);
  }

  private Passage covered(Passage lying, Passage ended) {
    Leeway leeway = lying.with(Extra.NONE.sharing(ended.extra().portion().share())).leeway();
    Extra extra = Extra.covering(error(leeway), leeway, lying.alongM(timeS));
    return lying.with(extra.with(Extra.keeping(extra.room(), ended.extra().room())));
  }
}
