package org.inlandccas.ccas.lanes;

import java.util.ArrayList;
import java.util.List;
import org.inlandccas.ccas.plan.Currents;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Conflict;
import org.inlandccas.ccas.traffic.Course;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.traffic.TrackTrace;
import org.inlandccas.ccas.voyage.Corridor;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Swath;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.ccas.voyage.Voyage;

/** Works out where the own ship waits for the ships that go first. */
final class StopLinePlanner {
  private final Voyage voyage;
  private final Fix fix;
  private final List<Sighting> others;
  private final List<StopLines.Box> boxes;
  private final double settledM;
  private final double closingM;
  private final boolean crossesCurrent;

  /** How far the own ship must go before no ship has to wait for it. */
  private final double outOfTheWayM;

  StopLinePlanner(
      Voyage voyage, Fix fix, Course course, List<Sighting> others, List<Conflict> conflicts) {
    this.voyage = voyage;
    this.fix = fix;
    this.others = others;
    settledM = course.settledM();
    closingM = course.closingM(voyage.corridor());
    boxes = boxes(conflicts);
    double stopM = fix.alongM() + voyage.vessel().stoppingM(fix.speedMps());
    crossesCurrent = voyage.corridor().acrossMps(stopM) > Currents.HOLDING_MPS;
    outOfTheWayM =
        conflicts.stream()
            .filter(
                conflict ->
                    conflict.ownInside() && !conflict.otherInside() && !conflict.other.guess)
            .mapToDouble(Conflict::boxEndM)
            .max()
            .orElse(0);
  }

  /** Takes the conflicts that the other ship passes first, and those that neither can pass. */
  StopLines draw(List<Conflict> awaited, List<Conflict> blocked) {
    StopLines drawn = new StopLines();
    drawn.clearM = Math.max(settledM, outOfTheWayM);
    awaited.forEach(conflict -> holdBehind(conflict, drawn));
    blocked.forEach(conflict -> holdOff(conflict, drawn));
    others.forEach(other -> queueBehind(other, drawn));
    drawn.keepFree(boxes, outOfTheWayM);
    return drawn;
  }

  /**
   * Where a ship that the own follows will be at least. Mere silence from it does not stop a ship
   * that is past waiting outside a cross current: it would be swept into the others.
   */
  private double leaderAlongM(Sighting leader, double timeS) {
    return crossesCurrent ? leader.alongM(timeS) : leader.leastAlongM(timeS);
  }

  private double standOffM(Sighting other) {
    return voyage.get(Setting.CLEARANCE) + 0.05 * other.vessel().hull().lengthM();
  }

  private void holdBehind(Conflict conflict, StopLines drawn) {
    Sighting other = conflict.other;
    Encounter encounter = other.encounter();
    boolean follows = conflict.boxEndM() == 0;
    boolean adapts =
        follows
            || encounter == null
            || encounter.decidesFirst()
            || encounter.waited
            || !other.negotiates();
    // A ship that has agreed to make room is trusted to sail out of the way as planned.
    boolean trusted =
        !adapts
            && !atClosing(conflict)
            && other.stance() != null
            && conflict.opposed()
            && conflict.otherInside();
    double trustS =
        trusted ? fix.speedMps() / voyage.vessel().brakingMps2() / 2 + Vessel.REACTION_S : 0;
    // Opposite and merging paths converge at a fine angle, so a few metres abeam take half a length
    // ahead.
    boolean merges =
        adapts
            && !conflict.across()
            && encounter != null
            && encounter.situation() == Situation.CROSSING;
    boolean fine = conflict.opposed() ? !trusted : merges;
    double standOffM = standOffM(other) + (fine ? other.abreastM(voyage) / 2 : 0);
    for (int k = 0; k <= SpeedProfile.STEPS; k++) {
      double t = k * SpeedProfile.STEP_S;
      double reachM = follows ? leaderAlongM(other, t) : other.leastAlongM(t + trustS);
      if (adapts && !conflict.opposed()) {
        // The other cannot stop dead either, so the own ship need not be able to stop so short.
        double justS = t - SpeedProfile.STEP_S / 2;
        double hullM =
            conflict.limitM(follows ? leaderAlongM(other, justS) : other.leastAlongM(justS))
                - standOffM;
        drawn.hullM[k] = Math.min(drawn.hullM[k], hullM);
        reachM += sureRunM(other, t);
      }
      double lineM = conflict.limitM(reachM) - standOffM;
      if (lineM < Double.POSITIVE_INFINITY) {
        drawn.add(k, waitingPlaceM(conflict, lineM), adapts);
      }
    }
  }

  private double waitingPlaceM(Conflict conflict, double lineM) {
    double placeM = lineM;
    if (conflict.other.guess && conflict.ownInside()) {
      // Anywhere here may be in its way, so the ship stops as soon as it is at the bank.
      placeM = settledM > 0 ? settledM + voyage.vessel().stoppingM(fix.speedMps()) : 0;
    }
    // A ship waits where it can lie straight in its lane, and keeps the run that it needs to leave
    // it.
    return atClosing(conflict) ? Math.min(placeM, closingM) : placeM;
  }

  /** Whether a conflict arises because the banks press the own ship into the other's lane. */
  private boolean atClosing(Conflict conflict) {
    return conflict.opposed()
        && conflict.entryM() < closingM + 6 * conflict.other.abreastM(voyage)
        && closingM < conflict.boxEndM()
        && closingM >= outOfTheWayM;
  }

  /** Each takes half the distance, and leaves the run that a side-step needs. */
  private void holdOff(Conflict conflict, StopLines drawn) {
    double runM =
        conflict.opposed() ? 3 * conflict.other.abreastM(voyage) : standOffM(conflict.other);
    for (int k = 0; k <= SpeedProfile.STEPS; k++) {
      drawn.add(k, (conflict.distanceToHullM() - runM) / 2, false);
    }
  }

  /** A ship that is not overtaking stays astern of the one ahead, whatever lane each is in. */
  private void queueBehind(Sighting other, StopLines drawn) {
    TrackTrace trace = other.trace;
    double abreastM = other.abreastM(voyage);
    int now = other.sweep.indexAt(other.leastAlongM(0));
    Encounter encounter = other.encounter();
    if (encounter == null
        || encounter.overtakingSide != 0
        || !trace.runs(now, 1, Lanes.PARALLEL_COS)
        || trace.alongM(now) < fix.alongM() + abreastM) {
      return;
    }
    double backM = fix.alongM() + abreastM + standOffM(other);
    for (int k = 0; k <= SpeedProfile.STEPS; k++) {
      double t = k * SpeedProfile.STEP_S;
      double alongM = leaderAlongM(other, t);
      int j = other.sweep.indexAt(alongM);
      if (alongM > other.sweep.lengthM() || !trace.runs(j, 1, Lanes.PARALLEL_COS)) {
        return;
      }
      double hullM = trace.alongM(j) + alongM - j * Swath.STEP_M - backM;
      drawn.hullM[k] = Math.min(drawn.hullM[k], hullM);
      drawn.add(k, hullM + sureRunM(other, t), true);
    }
  }

  private static double sureRunM(Sighting other, double timeS) {
    return Vessel.SURE_RUN * other.vessel().stoppingM(other.speedMps(timeS - other.overdueS()));
  }

  /** The stretches in which the own ship should not come to a stop, and still can avoid to. */
  private List<StopLines.Box> boxes(List<Conflict> conflicts) {
    List<StopLines.Box> boxes = new ArrayList<>();
    for (Conflict conflict : conflicts) {
      if (conflict.boxEndM() > 0) {
        double standOffM = standOffM(conflict.other);
        int steps = 0;
        while (steps <= SpeedProfile.STEPS
            && conflict.other.leastAlongM(steps * SpeedProfile.STEP_S) < conflict.otherExitM()) {
          steps++;
        }
        boxes.add(
            new StopLines.Box(conflict.entryM(), conflict.boxEndM() + standOffM, standOffM, steps));
      }
    }
    double fromM = 0;
    for (double m = 0; m < Voyage.PATH_M; m += Swath.STEP_M) {
      // Stations are fixed on the track, so the line does not jitter as the ship moves.
      double stationM = Math.floor(fix.alongM() / Swath.STEP_M) * Swath.STEP_M + m;
      if (!voyage.corridor().inJunction(stationM)) {
        fromM = stationM - fix.alongM();
      } else if (!voyage.corridor().inJunction(stationM + Swath.STEP_M)) {
        boxes.add(
            new StopLines.Box(
                fromM, m, voyage.hull().lengthM() / 4 + Swath.STEP_M, SpeedProfile.STEPS + 1));
      }
    }
    double stoppingM = Vessel.SURE_RUN * voyage.vessel().stoppingM(fix.speedMps());
    boxes.removeIf(box -> box.fromM() <= stoppingM && !atEdgeOfCurrent(box));
    return boxes;
  }

  /** A ship that lies at the edge of a cross current is better off there than further in. */
  private boolean atEdgeOfCurrent(StopLines.Box box) {
    Corridor corridor = voyage.corridor();
    double edgeMps = 2 * Currents.HOLDING_MPS;
    return fix.speedMps() < Standstill.RESTING_MPS
        && box.steps() > SpeedProfile.STEPS
        && corridor.acrossMps(fix.alongM()) < edgeMps
        && corridor.acrossMps(fix.alongM() + box.toM() / 2) > edgeMps;
  }
}
