package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Sidestep.Stand;
import org.inlandccas.waterway.PathPoint;
import org.jspecify.annotations.Nullable;

/**
 * The room that a hull is allowed on a passage, at each station, and how much of it a ship uses.
 */
public final class Leeway implements Serializable {
  // A full bend is felt for the run of so many course lags: across the track, and along it.
  static final double BEND_LAGS = 9;
  private static final double DELAY_LAGS = 16;

  /**
   * In a full bend, or as a ship gathers way as fast as it may, this share of a run does nothing to
   * mend what a stop has left.
   */
  private static final double BUSY_SHARE = 0.7;

  /** The search rounds speeds to this share. No engine is backed for so little. */
  private static final double RIPPLE = 0.02;

  private final Passage passage;
  private final Stations stations;
  private final Margins margins;
  private final int first;

  // The parts of the strain.
  private final double[] bend;
  private final double[] stop;
  private final double[] delay;

  /** The run since the last stop; infinite before the first. */
  private final double[] sinceStopM;

  /** How far drift and current put its ends out of line. */
  private final double[] sweepM;

  /** Where the passage ends at rest, and how far ahead of that a long run may go. */
  private final double restM;

  private final double mostRunM;

  /** That of a passage on the same path, which this is nowhere wider than. */
  private final @Nullable Leeway widest;

  /** Between two stations. Of what came before the first, it knows only the passage's extra. */
  public Leeway(Passage passage, int first, int last, @Nullable Leeway widest) {
    this.passage = passage;
    this.widest = widest;
    this.first = first;
    stations = passage.stations();
    margins = stations.margins;
    bend = new double[last - first + 1];
    delay = new double[bend.length];
    stop = new double[bend.length];
    sinceStopM = new double[bend.length];
    sweepM = new double[bend.length];
    Schedule schedule = passage.schedule();
    restM = margins.rocks() && schedule.rests() ? passage.restM() : Tube.NEVER;
    double stepM = stations.stepM;
    double enteredS = schedule.passesS(first * stepM);
    Headway headway = passage.headway();
    double waterMps = headway.waterMps(first * stepM, schedule.speedMps(enteredS));
    double shedMps = 0;
    double lost = 0;
    double side = passage.path().stand(first).turn();
    for (int k = 0; k < bend.length; k++) {
      int i = first + k;
      double leftS = schedule.passesS((i + 1) * stepM);
      double groundMps = Math.min(schedule.speedMps(enteredS), schedule.speedMps(leftS));
      // The mean speed shows a wait between two stations.
      if (enteredS < leftS) {
        groundMps =
            Math.min(groundMps, Math.max(stepM / (leftS - enteredS), waited(enteredS, leftS)));
      }
      double enteredMps = schedule.speedMps(enteredS);
      // A current or the outside of a bend takes progress away with no work for the engine.
      double enteredWaterMps = waterMps;
      waterMps = headway.waterMps((i + 1) * stepM, schedule.speedMps(leftS));
      double leftMps = Math.max(0, enteredMps + waterMps - enteredWaterMps);
      shedMps = Math.max(0, shedMps + enteredWaterMps - waterMps);
      double brakedM =
          margins.handling().braking().distanceM(enteredMps)
              - margins.handling().braking().distanceM(leftMps);
      Path path = passage.path();
      side =
          Math.max(
              side * margins.turnKept(stepM, groundMps - stations.currentAlong[i]), path.bend(i));
      // A hull that lies still feels nothing of the turns that it would make.
      double turn =
          passage.lies()
              ? 0
              : stations.turn(i, path.stand(i), Math.max(side, path.bend(i + 1)), groundMps);
      // In a turn less braking is to be had, so less of it is gentle.
      double gentleM = Margins.GENTLE_BRAKING * margins.brakingShare(turn) * stepM;
      boolean slow =
          groundMps < stations.steerageMps(i)
              || (brakedM > gentleM && shedMps > RIPPLE * margins.handling().speedMps());
      Stand stand = path.stand(i);
      double crabM =
          margins.crabM(
              restM < Tube.NEVER
                  ? stations.currents.reachedMps(i, stand.offsetM(), restM)
                  : stations.currents.acrossMps(i, stand.offsetM()),
              groundMps - stations.currentAlong[i]);
      sweepM[k] =
          stations.sweepM(i, turn, stand.slope(), groundMps, passage.extra().portion()) + crabM;
      sweepM[k] = widest == null ? sweepM[k] : Math.min(sweepM[k], widest.sweepM(i * stepM));
      double bendNow =
          slow ? margins.stoppingBend(turn, stations.currentAlong[i]) : margins.bend(turn);
      Extra.Felt felt = passage.extra().felt();
      double laterM = Math.max(0, i * stepM - felt.alongM());
      double lags = laterM / margins.lagM();
      feel(
          k,
          Math.max(bendNow, felt.strain().bend() - lags / BEND_LAGS),
          slow,
          speeding(i, enteredMps, leftMps),
          felt.sinceStopM() + laterM);
      lost = Math.max(lost, felt.strain().delay() - lags / DELAY_LAGS);
      // The time that a turn costs goes with its curvature, not with the root of that.
      double carried = margins.carried(stations.currentAlong[i]);
      lost =
          Math.max(
              carried * Math.min(2, Math.pow(margins.bend(turn), 2)),
              lost - carried * stepM / (DELAY_LAGS * margins.lagM()));
      delay[k] = Math.max(carried * bend[k], lost);
      enteredS = leftS;
    }
    mostRunM = mostRunM(last);
  }

  /** A run ends short of a stream from abeam, in which the hull would sweep the whole fairway. */
  private double mostRunM(int last) {
    for (int i = stations.before(restM) + 1; restM < Tube.NEVER && i <= last; i++) {
      if (stations.currents.sets(i, passage.path().stand(i).offsetM())) {
        return Math.max(0, (i - 2) * stations.stepM - restM);
      }
    }
    return Tube.NEVER;
  }

  /** The share of the acceleration that it may count on which the ship uses from a station on. */
  private double speeding(int station, double enteredMps, double leftMps) {
    double mostMps2 = stations.acceleratingMps2(enteredMps - stations.currentAlong[station]);
    return (leftMps * leftMps - enteredMps * enteredMps) / (2 * stations.stepM * mostMps2);
  }

  /** An error outlasts its cause, so each strain fades from the station before. */
  private void feel(int k, double bendNow, boolean slow, double speeding, double mostSinceM) {
    double lags = stations.stepM / margins.lagM();
    int before = Math.max(0, k - 1);
    bend[k] = Math.max(bendNow, bend[before] - lags / BEND_LAGS);
    if (slow) {
      sinceStopM[before] = 0;
      stop[before] = 1;
    } else {
      double mendingM =
          stations.stepM * (1 - BUSY_SHARE * Math.min(1, Math.max(speeding, bend[k])));
      sinceStopM[k] = Math.min(mostSinceM, k == 0 ? mostSinceM : sinceStopM[before] + mendingM);
    }
    stop[k] = Math.max(0, 1 - margins.stopFaded(sinceStopM[k]));
  }

  /** The step in which a schedule begins is only partly sailed, so its mean speed says nothing. */
  private double waited(double enteredS, double leftS) {
    return enteredS > passage.schedule().startS() || leftS == Tube.NEVER ? 0 : Tube.NEVER;
  }

  private double at(double[] values, double alongM) {
    double index = Math.max(0, Math.min(values.length - 1, alongM / stations.stepM - first));
    int k = (int) index;
    return values[k] + (index - k) * (values[Math.min(values.length - 1, k + 1)] - values[k]);
  }

  public Passage passage() {
    return passage;
  }

  /** What the hull feels of bends and stops. */
  public TrackingBound.Strain strain(double alongM) {
    return new TrackingBound.Strain(at(bend, alongM), at(stop, alongM), at(delay, alongM));
  }

  /** The run in which the ship has been getting over its last stop; infinite if it made none. */
  public double sinceStopM(double alongM) {
    return sinceStopM[Math.max(0, Math.min(bend.length - 1, stations.before(alongM) - first))];
  }

  /** What it would bring to another passage. A stop that is yet to begin is no part of that. */
  Extra.Felt felt(double alongM) {
    TrackingBound.Strain all = strain(alongM);
    double sinceM = sinceStopM(alongM);
    double left = Math.min(all.stop(), Math.max(0, 1 - margins.stopFaded(sinceM)));
    double bent = Math.max(all.bend(), begunBend(alongM));
    return new Extra.Felt(alongM, new TrackingBound.Strain(bent, left, all.delay()), sinceM);
  }

  /**
   * The helm swings the hull a course lag before the path bends. So a side-step that is called off
   * within that time is felt all the same.
   */
  private double begunBend(double alongM) {
    double speedMps = passage.speedMps(passage.schedule().passesS(alongM));
    int station = stations.before(alongM);
    int steps = (int) (speedMps * margins.handling().courseLagS() / stations.stepM);
    Path path = passage.path();
    double side =
        IntStream.rangeClosed(station + 1, station + steps)
            .mapToDouble(path::bend)
            .reduce(0, Math::max);
    return side == 0
        ? 0
        : margins.bend(stations.turn(station, path.stand(station), side, speedMps));
  }

  /** The tracking bound in force. */
  public TrackingError bound(double alongM) {
    TrackingError bound = passage.extra().portion().bound(margins, strain(alongM));
    return widest == null ? bound : bound.noWiderThan(widest.bound(alongM));
  }

  /** Whether it is kept to the width of another passage. */
  public boolean lean() {
    return widest != null;
  }

  /** How much of that bound along the track is not for long runs. */
  public double placeShare(double alongM) {
    double runM = passage.extra().portion().runs() * at(stop, alongM) * margins.runM();
    return runM == 0 ? 1 : 1 - runM / bound(alongM).alongM();
  }

  /** How far drift and current put the hull's ends out of line. That is no error. */
  public double sweepM(double alongM) {
    return at(sweepM, alongM);
  }

  /** That and the passage's extra room: what its tube holds. */
  public TrackingError allowed(double alongM) {
    Extra extra = passage.extra();
    TrackingBound.Strain strain = strain(alongM);
    TrackingError allowed = extra.allowed(margins, strain, alongM);
    allowed = widest == null ? allowed : allowed.noWiderThan(widest.allowed(alongM));
    if (alongM <= restM) {
      return allowed;
    }
    double leastM = extra.running(0).allowed(margins, strain, alongM).alongM();
    double runM = Math.min(extra.portion().ahead() * margins.runM(), mostRunM - leastM);
    return allowed.min(new TrackingError(Tube.NEVER, leastM + Math.max(0, runM)));
  }

  /**
   * How far a ship is from its passage. Across, that is at the end of the hull that is further out,
   * and beyond what drift and current account for.
   *
   * @param headingRad against the track's
   */
  public TrackingError error(PathPoint at, double headingRad, double timeS) {
    return new TrackingError(
        Math.max(0, Math.max(reachM(at, headingRad, -1), reachM(at, headingRad, 1))),
        Math.abs(at.alongM() - passage.alongM(timeS)));
  }

  /** How far the further end is out to port (-1) or to starboard (1), likewise. */
  double reachM(PathPoint at, double headingRad, int side) {
    double askewRad = Math.abs(headingRad - Math.atan(passage.slope(at.alongM())));
    return side * (at.offsetM() - passage.offsetM(at.alongM()))
        + margins.hull().lengthM() / 2 * Math.sin(Math.min(Math.PI / 2, askewRad))
        - at(sweepM, at.alongM());
  }

  /** What is allowed to port (-1) or to starboard (1). */
  public double allowedM(double alongM, int side) {
    double allM = allowed(alongM).acrossM();
    return passage.extra().portion().side() == -side
        ? Math.min(allM, bound(alongM).acrossM())
        : allM;
  }

  /** The water that it takes in space and time. */
  public Tube tube() {
    return ribbon().tube(passage.schedule(), passage.schedule().startS());
  }

  /** The water that the hull may touch. */
  public Ribbon ribbon() {
    double stepM = stations.stepM;
    Ribbon ribbon = new Ribbon(first * stepM, stepM, bend.length, margins.hull().lengthM());
    for (int k = 0; k < bend.length; k++) {
      int i = first + k;
      Stand stand = passage.path().stand(i);
      TrackingError bound = allowed(i * stepM);
      int side = passage.extra().portion().side();
      double forgoneM = side == 0 ? 0 : bound.acrossM() - allowedM(i * stepM, -side);
      double middleM = stand.offsetM() + side * forgoneM / 2;
      double stretch = Math.max(0.3, 1 - stations.curvature[i] * stand.offsetM());
      ribbon.set(
          k,
          stations.north[i] - middleM * stations.sin[i],
          stations.east[i] + middleM * stations.cos[i],
          stations.headingRad[i] + (stand.slope() == 0 ? 0 : Math.atan(stand.slope() / stretch)),
          margins.hull().beamM() / 2 + sweepM[k] + bound.acrossM() - forgoneM / 2,
          bound.alongM() + Ribbon.ROUNDING_M);
    }
    return ribbon;
  }
}
