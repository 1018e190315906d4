package org.inlandccas.ccas.rules;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.inlandccas.ccas.messages.Outbox;
import org.inlandccas.ccas.messages.Stance;
import org.inlandccas.ccas.rulebook.Role;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Conflict;
import org.inlandccas.ccas.traffic.Course;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Overlap;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.traffic.TrackTrace;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Swath;
import org.inlandccas.ccas.voyage.Voyage;
import org.jspecify.annotations.Nullable;

/** The first layer: finds the encounters, puts their facts to the rules, and ends them. */
public final class Assessment implements Serializable {
  /** A ship that lies still is reckoned to come on at this speed. */
  private static final double LEAST_MPS = 1.5;

  /** An encounter that has begun, on either ship, holds over a range this much longer. */
  private static final double HYSTERESIS = 1.5;

  private static final double FRESH_S = 30;

  /** A ship that gathers way is reckoned with the speed that it plans for so far ahead. */
  private static final double AHEAD_S = 240;

  private final Voyage voyage;
  private final Circumstances chart;
  private final Outbox outbox;

  public Assessment(Voyage voyage, Circumstances chart, Outbox outbox) {
    this.voyage = voyage;
    this.chart = chart;
    this.outbox = outbox;
  }

  public void update(Fix fix, List<Sighting> sightings) {
    if (sightings.isEmpty()) {
      return;
    }
    Swath own = new Course(voyage, fix, along -> fix.offsetCommandM()).sweep();
    for (Sighting other : sightings) {
      Encounter old = other.encounter();
      Situation now = classify(fix, own, other);
      if (old != null && (now == null || replaces(now, old, fix, other))) {
        other.neighbour.encounter = null;
        outbox.event("clear", other.vessel().number(), "");
      }
      if (now != null && other.encounter() == null) {
        Encounter encounter = chart.encounter(now, fix, own, other);
        other.neighbour.encounter = encounter;
        hearStance(other, encounter);
        outbox.role("encounter", encounter.stance(), encounter.article());
      }
      boolean comes = now == null && opposingM(other, coneCos()) > fix.alongM();
      other.neighbour.foreseen = comes ? chart.encounter(Situation.MEETING, fix, own, other) : null;
    }
  }

  /** Brings the roles into line with what the other ships report. */
  public void hearStances(List<Sighting> sightings) {
    for (Sighting other : sightings) {
      Encounter encounter = other.encounter();
      if (encounter != null) {
        Role before = encounter.role();
        hearStance(other, encounter);
        if (encounter.role() != before) {
          outbox.role("role", encounter.stance(), encounter.article());
        }
      }
    }
  }

  private static void hearStance(Sighting other, Encounter encounter) {
    Stance stance = other.stance();
    if (stance != null) {
      encounter.hear(stance, other.neighbour.message().timeS());
    }
  }

  private boolean replaces(Situation now, Encounter old, Fix fix, Sighting other) {
    Situation was = old.situation();
    if (was == Situation.OVERTAKING && now == was) {
      double aheadM = other.trace.alongM(other.indexAt(0)) - fix.alongM();
      double gainMps = Math.signum(aheadM) * (fix.speedMps() - other.speedMps(0));
      return (old.overtakes() ? -aheadM : aheadM) > 2 * other.abreastM(voyage) && gainMps > 0;
    }
    // Once the ships have acted on their roles, to swap them does more harm than good.
    boolean fresh = fix.timeS() - old.sinceS < FRESH_S;
    return was == Situation.OVERTAKING
        || now == Situation.OVERTAKING
        || (graver(now, was) && (fresh || now == Situation.NARROWS));
  }

  /** Where two ships see different situations, both take the one that asks for more. */
  private static boolean graver(Situation one, Situation another) {
    return (another == Situation.MEETING && one != another && one != Situation.OVERTAKING)
        || (another == Situation.NARROWS && one == Situation.CROSSING);
  }

  private @Nullable Situation classify(Fix fix, Swath own, Sighting other) {
    Stance stance = other.stance();
    double range = other.encounter() != null || stance != null ? HYSTERESIS : 1;
    double coneCos = coneCos();
    if (other.trace.runs(other.indexAt(0), 1, coneCos)) {
      return closesUp(fix, other, range) ? Situation.OVERTAKING : null;
    }
    double ownMps = voyage.corridor().speedMps(fix.alongM());
    // Whatever the settings, an encounter begins well before either ship is past stopping.
    double leastS =
        2
            * Math.max(
                voyage.vessel().stoppingM(ownMps) / ownMps,
                other.vessel().stoppingM(reckonedMps(other)) / reckonedMps(other));
    double withinS = range * Math.max(leastS, voyage.get(Setting.CROSSING_TIME));
    double lookOut = other.negotiates() ? 1 : 2;
    double otherWithinS = lookOut * withinS;
    Situation seen =
        meeting(
            fix,
            other,
            lookOut * range * Math.max(leastS, voyage.get(Setting.HEAD_ON_TIME)),
            coneCos);
    if (seen != null && other.encounter() == null && chart.joining(fix, own, other)) {
      return Situation.CROSSING;
    }
    for (Conflict conflict :
        other.conflicts(
            own, new Overlap.Margin(voyage.get(Setting.CLEARANCE), true), voyage, fix)) {
      boolean near =
          conflict.entryM() < withinS * ownMps
              && conflict.otherEntryM() - other.alongM(0) < otherWithinS * reckonedMps(other);
      boolean crosses =
          conflict.across()
              || conflict.other.guess
              || (seen == null && !(opposingM(other, coneCos) > fix.alongM()));
      if ((near || seen != null)
          && crosses
          && (conflict.boxEndM() > 0 || !(conflict.ownInside() || conflict.otherInside()))) {
        seen = Situation.CROSSING;
      } else if (near && seen == null && other.encounter() != null) {
        seen = Objects.requireNonNull(other.encounter()).situation();
      }
    }
    return seen != null && stance != null && graver(stance.situation(), seen)
        ? stance.situation()
        : seen;
  }

  private double coneCos() {
    return Math.cos(voyage.get(Setting.HEAD_ON_CONE));
  }

  private static double reckonedMps(Sighting other) {
    return Math.max(LEAST_MPS, Math.max(other.speedMps(0), other.speedMps(AHEAD_S)));
  }

  /** Whether one of two ships on the same course is close behind the other, or gains on it. */
  private boolean closesUp(Fix fix, Sighting other, double range) {
    double aheadM = other.trace.alongM(other.indexAt(0)) - fix.alongM();
    double gainMps = Math.signum(aheadM) * (fix.speedMps() - other.speedMps(0));
    double stoppingM =
        aheadM > 0
            ? voyage.vessel().stoppingM(fix.speedMps())
            : other.vessel().stoppingM(other.speedMps(0));
    double reachM = stoppingM + Math.max(0, gainMps) * voyage.get(Setting.HEAD_ON_TIME);
    return Math.abs(aheadM) < range * (3 * other.abreastM(voyage) + reachM);
  }

  /** The furthest place on the track at which the other runs against it; NaN if there is none. */
  private static double opposingM(Sighting other, double coneCos) {
    for (int j = other.sweep.indexAt(other.leastAlongM(0)); j < other.trace.size(); j++) {
      if (other.trace.runs(j, -1, coneCos)) {
        return other.trace.alongM(j);
      }
    }
    return Double.NaN;
  }

  /**
   * A meeting within this time, or a narrows between the two that one of them reaches within it.
   */
  private @Nullable Situation meeting(Fix fix, Sighting other, double withinS, double coneCos) {
    TrackTrace trace = other.trace;
    double ownMps = voyage.corridor().speedMps(fix.alongM());
    double abreastM = other.abreastM(voyage);
    double fromM = fix.alongM() - abreastM - Swath.STEP_M;
    double toM = voyage.track().lengthM() + abreastM;
    int now = other.sweep.indexAt(other.leastAlongM(0));
    Situation seen = null;
    for (int j = now; j < trace.size(); j++) {
      double alongM = trace.alongM(j);
      if (trace.runs(j, -1, coneCos)
          && alongM > fromM
          && alongM < toM
          && (j - now) * Swath.STEP_M < withinS * reckonedMps(other)) {
        if (chart.narrow(alongM, other.vessel())) {
          return Situation.NARROWS;
        }
        seen = alongM - fix.alongM() < withinS * ownMps ? Situation.MEETING : seen;
      }
    }
    double reachedM = Math.min(opposingM(other, coneCos), fix.alongM() + withinS * ownMps);
    for (double m = fix.alongM(); m < Math.min(toM, reachedM); m += Swath.STEP_M) {
      if (chart.narrow(m, other.vessel())) {
        return Situation.NARROWS;
      }
    }
    return seen;
  }
}
