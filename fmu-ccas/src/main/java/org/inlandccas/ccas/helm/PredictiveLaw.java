package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.helm.SlidingHull.ACROSS;
import static org.inlandccas.ccas.helm.SlidingHull.ALONG;
import static org.inlandccas.ccas.helm.SlidingHull.HEADING;
import static org.inlandccas.ccas.helm.SlidingHull.RUDDER;
import static org.inlandccas.ccas.helm.SlidingHull.SURGE;
import static org.inlandccas.ccas.helm.SlidingHull.THROTTLE;
import static org.inlandccas.ccas.helm.SlidingHull.THRUSTER;
import static org.inlandccas.ccas.helm.SlidingHull.WHEEL;
import static org.inlandccas.ccas.helm.SlidingHull.YAW;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.helm.SlidingHull.Prospect;
import org.inlandccas.ccas.plan.Guide;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;
import org.jspecify.annotations.Nullable;

/** Keeps a ship on a {@link Guide} by the orders of a {@link Horizon}, which it plans anew. */
final class PredictiveLaw implements Serializable {
  /** A bend is taken over this share of the length either way. */
  private static final double EASE_LENGTHS = 0.081;

  /** The rudder is ordered so far ahead, for the delays on its way. */
  private static final double LEAD_S = 1.4;

  /** A ship that has to back and fill is moved sideways at this speed. */
  private static final double ROCKING_MPS = 0.06;

  /** A plan that comes near to the end of the ship's room is renewed after this share of a step. */
  private static final double PRESSED_SHARE = 0.4;

  private final Route track;
  private final Handling handling;
  private final Guidance guidance;
  private final Reckoner reckoner;
  private final Hull size;
  private Horizon horizon;
  private final double easeM;

  private @Nullable Guide planned;
  private double plannedS = Double.NEGATIVE_INFINITY;

  /** When the next plan is made, at the latest. */
  private double dueS;

  /** When the first step of the horizon would have begun, had each plan waited for its turn. */
  private double beganS = Double.NEGATIVE_INFINITY;

  // Where the guide jumps, the helm's aim follows at the speed of a shift: sideways first.
  private final Aim aside;
  private final Aim ahead;
  private double lastAlongM;

  PredictiveLaw(Route track, Handling handling, Hull size, Guidance guidance) {
    this.track = track;
    this.handling = handling;
    this.size = size;
    this.guidance = guidance;
    reckoner = new Reckoner(handling, size);
    horizon = new Horizon(reckoner.hull, handling, size, false);
    aside = new Aim(handling.sidles() ? GuideLaw.SIDLING_MPS : ROCKING_MPS);
    ahead = new Aim(GuideLaw.SHIFTING_SHARE * handling.speedMps());
    easeM = Math.max(EASE_LENGTHS * size.lengthM(), handling.turnRadiusM() / 12);
  }

  /** The orders for a ship that the guidance has just observed. */
  HelmOrders follow(
      ShipState ship, Guide guide, @Nullable Confines confines, double timeS, double stepS) {
    reckoner.watch(ship.surgeMps(), ship.swayMps(), ship.yawRateRadPerS(), stepS);
    reckoner.learn(ship, stepS);
    double spanS = horizon.span.seconds();
    PathPoint at = guidance.position();
    TrackingError run = confines == null ? TrackingError.NONE : confines.run();
    if (run.alongM() > 0 && !horizon.rocks) {
      horizon = new Horizon(reckoner.hull, handling, size, true);
    }
    aside.follow(
        guide.offsetM(lastAlongM),
        guide.offsetM(at.alongM()),
        at.offsetM(),
        run.acrossM(),
        0,
        stepS);
    ahead.follow(
        guide.alongM(timeS - stepS),
        guide.alongM(timeS),
        at.alongM(),
        run.alongM(),
        aside.leftS(),
        stepS);
    lastAlongM = at.alongM();
    if (guide != planned || timeS > dueS - stepS / 2) {
      boolean onward = timeS > beganS + spanS / 2;
      beganS = onward ? Math.max(beganS + spanS, timeS - spanS / 2) : beganS;
      planned = guide;
      plannedS = timeS;
      horizon.plan(survey(guide, confines, timeS), onward);
      dueS = timeS + (horizon.pressed() ? PRESSED_SHARE * spanS : spanS);
    }
    double[] first = horizon.row(0);
    double[] next = horizon.row(1);
    double share = Math.min(1, (timeS - plannedS + LEAD_S) / spanS);
    return reckoner.given(
        new HelmOrders(
            Angles.wrap(ship.pose().headingRad() + handling.autopilot().lagS() * next[YAW]),
            next[SURGE],
            first[RUDDER] + share * (next[RUDDER] - first[RUDDER]),
            first[THROTTLE],
            first.length > THRUSTER ? first[THRUSTER] : 0));
  }

  /** How far ahead it looks. */
  double sightS() {
    return (horizon.steps + 1) * horizon.span.seconds();
  }

  /** Tells the horizon what lies ahead, and gives the row that it starts from. */
  private double[] survey(Guide guide, @Nullable Confines confines, double timeS) {
    PathPoint at = guidance.position();
    double[] now = reckoner.now;
    now[ALONG] = at.alongM() - guide.alongM(timeS) - ahead.offM(0);
    now[ACROSS] = at.offsetM() - guide.offsetM(at.alongM()) - aside.offM(0);
    now[HEADING] = guidance.motion().headingRad() - Math.atan(guide.slope(at.alongM()));
    now[WHEEL] = 0;
    double spanS = horizon.span.seconds();
    for (int k = 0; k <= horizon.steps; k++) {
      double laterS = (k + 0.5) * spanS;
      double offM = horizon.row(Math.min(horizon.steps, k + 1))[ALONG] - horizon.row(1)[ALONG];
      double alongM = guide.alongM(timeS + laterS) + ahead.offM(laterS) + now[ALONG] + offM;
      double offsetM = guide.offsetM(alongM);
      Bend bend = Bend.of(track, alongM, easeM);
      double stretch = Bend.stretch(bend.curvaturePerM(), offsetM);
      double pathRad = bend.directionRad() + guide.slope(alongM) / stretch;
      Velocity current = guidance.current(new PathPoint(alongM, offsetM));
      Prospect prospect = horizon.prospects[k];
      prospect.dueMps =
          meanWaterMps(guide, timeS + laterS, spanS)
              - guidance.unchartedMps()
              + ahead.speedMps(k * spanS, spanS);
      prospect.curvaturePerM =
          bend.curvaturePerM() / stretch
              + (guide.slope(alongM + easeM) - guide.slope(alongM - easeM)) / (2 * easeM);
      prospect.north = Math.cos(pathRad);
      prospect.east = Math.sin(pathRad);
      prospect.alongMps = current.along(pathRad);
      prospect.acrossMps = current.along(pathRad + Math.PI / 2) - aside.speedMps(k * spanS, spanS);
      boolean waits = guide.speedMps(timeS + laterS) == 0;
      prospect.alongShare =
          confines != null && waits
              ? confines.leeway().placeShare(guide.alongM(timeS + laterS))
              : 1;
      if (confines == null) {
        horizon.walls[k] = null;
        continue;
      }
      double rowS = timeS + k * spanS;
      double rowM = alongM - spanS / 2 * guide.speedMps(timeS + laterS);
      PathPoint aim =
          new PathPoint(
              guide.alongM(rowS) + ahead.offM(k * spanS),
              guide.offsetM(rowM) + aside.offM(k * spanS));
      horizon.walls[k] = confines.wall(rowS, rowM, aim, guide.slope(rowM));
    }
    return now;
  }

  /** Over a span round a time. Its middle alone would miss a change of speed within it. */
  private static double meanWaterMps(Guide guide, double timeS, double spanS) {
    double runM = guide.alongM(timeS + spanS / 2) - guide.alongM(timeS - spanS / 2);
    return guide.waterMps(timeS) - guide.speedMps(timeS) + runM / spanS;
  }
}
