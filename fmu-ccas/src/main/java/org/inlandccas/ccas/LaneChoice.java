package org.inlandccas.ccas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.inlandccas.ccas.rules.Role;
import org.inlandccas.ccas.rules.Side;
import org.inlandccas.ccas.rules.Situation;

/** Decides on which side to pass each ship, and how much of the room the own ship makes. */
final class LaneChoice {
  /** Overtaking at a smaller gain in speed takes too long to be safe. */
  private static final double LEAST_GAIN_MPS = 0.4;

  /** The speed at which a ship that is not yet heard, or is held up, may come the other way. */
  private static final double ONCOMING_MPS = 5;

  /** A ship on the own track is one lane away. Much further, and it is not simply being met. */
  private static final double WIDEST_LANES = 1.7;

  /**
   * A way of passing that was given up is not tried again for this long, or two ships would dance.
   */
  private static final double NO_RETRY_S = 30;

  private final Voyage voyage;
  private final Fix fix;
  private final Course last;
  private final List<Sighting> others;
  private final Lanes lanes;

  private LaneChoice(Voyage voyage, Fix fix, Course last, List<Sighting> others) {
    this.voyage = voyage;
    this.fix = fix;
    this.last = last;
    this.others = others;
    lanes = new Lanes(voyage.corridor());
  }

  /** Takes the last plan's course, its progress along the track over time, and whether it waits. */
  static Lanes choose(
      Voyage voyage,
      Fix fix,
      Course last,
      DoubleUnaryOperator progress,
      boolean waits,
      List<Sighting> others) {
    LaneChoice choice = new LaneChoice(voyage, fix, last, others);
    List<Passing> passings = new ArrayList<>();
    for (Sighting other : others) {
      Passing passing = other.encounter() == null ? null : Passing.of(voyage, fix, progress, other);
      if (passing != null) {
        passings.add(passing);
      }
    }
    passings.sort(Comparator.comparingDouble(choice::urgencyS));
    for (Passing passing : passings) {
      Encounter encounter = Objects.requireNonNull(passing.other().encounter());
      if (passing.direction() < 0) {
        choice.meet(passing, encounter);
      } else {
        choice.runAlongside(passing, encounter);
      }
    }
    others.stream().filter(other -> other.encounter() != null).forEach(choice::keepRightOfGuesses);
    if (waits && others.size() > 1 && !voyage.chart().fairways().isEmpty()) {
      choice.keepRightToWait(progress);
    }
    return choice.lanes;
  }

  /**
   * What cannot be changed any more comes first, then ships that will make no room, then meetings
   * port to port, then the rest.
   */
  private double urgencyS(Passing passing) {
    boolean usual = passing.direction() < 0 && !clearAt(passing, -1);
    int rank = close(passing) ? 0 : !passing.other().negotiates() ? 1 : usual ? 2 : 3;
    return passing.timeS() + 2 * rank * SpeedProfile.HORIZON_S;
  }

  private double aheadM(Passing passing) {
    Sighting other = passing.other();
    int now = other.sweep.indexAt(other.leastAlongM(0));
    return other.trace.inside(now) ? other.trace.alongM(now) - fix.alongM() : Forecast.PATH_M;
  }

  /** Too close to cross to the other side. */
  private boolean close(Passing passing) {
    double abreastM = passing.other().abreastM(voyage);
    if (passing.direction() > 0) {
      return Math.abs(aheadM(passing)) < 1.5 * abreastM;
    }
    // To cross takes a run, which a slow ship lacks even while the other is far off.
    double ownRunM = (passing.fromM() + passing.toM()) / 2 - fix.alongM();
    boolean ownShort = ownRunM < 3 * voyage.hull().lengthM();
    boolean otherShort = aheadM(passing) - ownRunM < 3 * passing.other().vessel().hull().lengthM();
    return aheadM(passing) < 5 * abreastM
        || ownShort
        || (otherShort && passing.other().negotiates());
  }

  /** The side of the other on which the own ship is now; 0 if it is about dead ahead or astern. */
  private int sideNow(Passing passing) {
    Sighting other = passing.other();
    int now = other.indexAt(0);
    double apartM = other.trace.inside(now) ? fix.offsetM() - other.trace.offsetM(now) : 0;
    return Math.abs(apartM) < voyage.hull().beamM() / 2 ? 0 : (int) Math.signum(apartM);
  }

  /**
   * Whether the last plan already passes on a side. Both ships see this, which keeps them agreed.
   */
  private boolean clearAt(Passing passing, int side) {
    double offsetM = last.offsetAt((passing.fromM() + passing.toM()) / 2);
    return passing.clears(offsetM, side, voyage.get(Setting.MIN_CLEARANCE) / 2);
  }

  private boolean fits(Passing passing, int side) {
    double offsetM = passing.offsetM(side, leastGapM(passing));
    return lanes.allows(
        new Lanes.Bound(side, offsetM, Math.max(fix.alongM(), passing.fromM()), passing.toM()));
  }

  /** An overdue plan is trusted less, by up to the usual clearance. */
  private double leastGapM(Passing passing) {
    double doubt = Math.min(1, passing.other().overdueS() / 60);
    return Lanes.leastGapM(voyage) + doubt * voyage.get(Setting.CLEARANCE) / 2;
  }

  private double fullGapM(Passing passing) {
    double scale = passing.other().abreastM(voyage) / voyage.hull().lengthM();
    return Math.max(leastGapM(passing), voyage.get(Setting.CLEARANCE) * Math.sqrt(scale));
  }

  private void meet(Passing passing, Encounter encounter) {
    Sighting other = passing.other();
    int side = meetingSide(passing, encounter);
    encounter.meetingSide = side;
    // The lane is kept up to where the other is now, so the two paths part wherever they meet.
    double untilM = fix.alongM() + Math.max(0, aheadM(passing)) + other.abreastM(voyage);
    double fullM = passing.offsetM(side, fullGapM(passing));
    double laneM = (voyage.hull().beamM() + other.vessel().hull().beamM()) / 2 + fullGapM(passing);
    if (encounter.situation() == Situation.CROSSING
        && other.negotiates()
        && side * fullM - Math.max(0, side * fix.offsetM()) > WIDEST_LANES * laneM) {
      // Its path runs across the fairway here, so the two pass one after the other.
      return;
    }
    Role role = encounter.role();
    if (!other.negotiates() || encounter.leavesLaneToOther()) {
      keep(passing, side, fullM, untilM);
      return;
    }
    // The other adapts. The own ship makes what room is still lacking once it has, or when it is
    // late.
    boolean due = other.stance() != null || passing.timeS() < sideStepS();
    double leastM = passing.offsetM(side, leastGapM(passing));
    keep(passing, side, due ? leastM : side * Math.min(0, side * leastM), untilM);
    if (role == Role.BOTH_GIVE_WAY && side > 0) {
      if (Double.isNaN(encounter.halfwayOffsetM)) {
        encounter.halfwayOffsetM = Math.min(fullM, (fix.offsetCommandM() + fullM) / 2);
      }
      keep(passing, side, encounter.halfwayOffsetM, untilM);
    }
  }

  /** Keeps to a side of an offset: from here, or from the turn into the fairway of the passing. */
  private void keep(Passing passing, int side, double offsetM, double untilM) {
    Corridor corridor = voyage.corridor();
    double fromM = passing.placeM();
    while (fromM > fix.alongM() && !corridor.turnsAt(fromM)) {
      fromM -= Corridor.STATION_M;
    }
    lanes.add(
        new Lanes.Bound(
            side,
            offsetM,
            fromM > fix.alongM() ? fromM - 2 * voyage.hull().lengthM() : fromM,
            untilM));
  }

  /**
   * A ship that may turn this way, into a lane that it does not tell, is awaited one lane off the
   * bank. From there it can be dodged to either side, wherever it comes.
   */
  private void keepRightOfGuesses(Sighting other) {
    List<Forecast> forecasts = other.neighbour.forecasts(voyage);
    for (Forecast guess : forecasts.subList(1, forecasts.size())) {
      int last = guess.trace.size() - 1;
      double endM = guess.trace.alongM(last);
      for (int j = last; j >= 0 && guess.trace.runs(j, -1, Lanes.PARALLEL_COS); j--) {
        endM = guess.trace.alongM(j);
      }
      if (guess.trace.runs(last, -1, Lanes.PARALLEL_COS) && endM > fix.alongM()) {
        double fromM = guess.trace.alongM(last) - 4 * voyage.hull().lengthM();
        double laneM =
            voyage.corridor().limitM(guess.trace.alongM(last), 1)
                - (voyage.hull().beamM() + other.vessel().hull().beamM()) / 2
                - voyage.get(Setting.MIN_CLEARANCE);
        lanes.add(new Lanes.Bound(1, laneM, fromM, endM));
      }
    }
  }

  /**
   * A ship at rest cannot get out of the way, so in traffic it waits on its own side of the
   * fairway.
   */
  private void keepRightToWait(DoubleUnaryOperator progress) {
    Corridor corridor = voyage.corridor();
    double reachedM = progress.applyAsDouble(SpeedProfile.HORIZON_S);
    double middleM = (corridor.bankM(fix.alongM(), 1) - corridor.bankM(fix.alongM(), -1)) / 2;
    double laneM = middleM + voyage.hull().beamM() / 2 + voyage.get(Setting.CLEARANCE);
    lanes.add(new Lanes.Bound(1, laneM, fix.alongM(), reachedM + 3 * voyage.hull().lengthM()));
  }

  /** The time that a side-step takes, with a period to spare. */
  private double sideStepS() {
    double lookAheadM = 1 / (voyage.get(Setting.K_E) * voyage.get(Setting.CHI_MAX));
    return 2.5 * lookAheadM / voyage.corridor().speedMps(fix.alongM()) + 4 * SpeedProfile.STEP_S;
  }

  /** Side 1 is port to port. */
  private int meetingSide(Passing passing, Encounter encounter) {
    int usual = encounter.ruling().passing() == Side.PORT ? 1 : -1;
    if (!passing.other().negotiates()) {
      return roomierSide(passing, encounter.meetingSide == 0 ? usual : encounter.meetingSide);
    }
    if (clearAt(passing, usual)) {
      return usual;
    }
    if (close(passing) && sideNow(passing) != 0) {
      return sideNow(passing);
    }
    // A ship that has had to cross over, clear of the own route, is not pressed against the bank.
    boolean crossedOver = passing.clears(0, -usual, leastGapM(passing)) && !fits(passing, usual);
    boolean may = fix.timeS() - encounter.gaveUpSideS > NO_RETRY_S;
    if (may && (clearAt(passing, -usual) || crossedOver) && fits(passing, -usual)) {
      return -usual;
    }
    if (encounter.meetingSide == -usual) {
      encounter.gaveUpSideS = fix.timeS();
    }
    return usual;
  }

  /**
   * The side for a ship that will make no room. The own ship keeps to its choice while that ship is
   * turning into its lane, and afterwards unless the other side is clearly better.
   */
  private int roomierSide(Passing passing, int chosen) {
    if (passing.other().turning() || (clearAt(passing, chosen) && fits(passing, chosen))) {
      return chosen;
    }
    boolean there = clearAt(passing, -chosen) && fits(passing, -chosen);
    // To cross its path in vain is worse than to stay.
    double neededM = Math.max(utmostGapM(passing, chosen) + Lanes.TRACKING_M, -Lanes.TRACKING_M);
    return there || utmostGapM(passing, -chosen) > neededM ? -chosen : chosen;
  }

  /** The gap that the own ship would win on a side, at full speed and as far over as it may go. */
  private double utmostGapM(Passing passing, int side) {
    Course course = new Course(voyage, fix, along -> lanes.limitM(along, side));
    Manoeuvre dodge =
        new Manoeuvre(course, new SpeedProfile(voyage, fix, new StopLines(), time -> 1));
    // It may be held up, and then has only the room at the place where it now expects to meet.
    double limitM =
        lanes.limitM(Math.max(fix.alongM(), (passing.fromM() + passing.toM()) / 2), side);
    double roomM = Math.min(leastGapM(passing), side * (limitM - passing.offsetM(side, 0)));
    return dodge.leastGapM(passing.other(), 2 * SpeedProfile.HORIZON_S, roomM);
  }

  private void runAlongside(Passing passing, Encounter encounter) {
    Sighting other = passing.other();
    double lengths = aheadM(passing) / other.abreastM(voyage);
    double farM = fix.alongM() + Forecast.PATH_M;
    int now = sideNow(passing);
    if (lengths < -2.5 || (lengths < 1.5 && now == 0)) {
      encounter.overtakingSide = 0;
    } else if (lengths >= 1.5) {
      int before = encounter.overtakingSide;
      boolean may = fix.timeS() - encounter.gaveUpSideS > NO_RETRY_S;
      encounter.overtakingSide = may ? overtakingSide(passing, encounter) : 0;
      if (before != 0 && encounter.overtakingSide == 0) {
        encounter.gaveUpSideS = fix.timeS();
      }
    }
    int side = encounter.overtakingSide;
    boolean level = Math.abs(lengths) < 1.2 && now != 0;
    if (side == 0
        && !other.negotiates()
        && lengths < 1.2
        && passing.timeS() < SpeedProfile.HORIZON_S) {
      // It comes up from astern and will not hold back.
      side =
          level ? now : clearAt(passing, -1) || (!fits(passing, 1) && fits(passing, -1)) ? -1 : 1;
    }
    if (side != 0) {
      keep(passing, side, passing.offsetM(side, fullGapM(passing)), farM);
    } else if (level) {
      // Neither closes in. If one needs the other's lane, their speeds part them first.
      double keepM =
          now * Math.min(now * fix.offsetM(), now * passing.offsetM(now, fullGapM(passing)));
      keep(passing, now, keepM, fix.alongM() + 3 * other.abreastM(voyage));
    }
  }

  /** The side on which to overtake; 0 to stay behind, which the stop lines then see to. */
  private int overtakingSide(Passing passing, Encounter encounter) {
    Sighting other = passing.other();
    double ownMps = voyage.corridor().speedMps(fix.alongM());
    double gainMps = ownMps - Math.max(other.speedMps(0), other.speedMps(SpeedProfile.HORIZON_S));
    if (gainMps < LEAST_GAIN_MPS || other.holding() || other.overdueS() > SpeedProfile.STEP_S * 4) {
      return 0;
    }
    double takesS = (aheadM(passing) + 3 * other.abreastM(voyage)) / gainMps + sideStepS();
    double endM = Math.min(voyage.track().lengthM(), fix.alongM() + takesS * ownMps);
    for (double m = fix.alongM(); m < endM; m += Sweep.STEP_M) {
      if (voyage.corridor().inJunction(m)) {
        return 0;
      }
    }
    if (!wayIsFree(other, endM + (endM - fix.alongM()) / ownMps * ONCOMING_MPS)) {
      return 0;
    }
    int usual = encounter.ruling().passing() == Side.PORT ? -1 : 1;
    int first =
        encounter.overtakingSide != 0
            ? encounter.overtakingSide
            : clearAt(passing, -usual) ? -usual : usual;
    for (int side :
        encounter.ruling().eitherSide() ? new int[] {first, -first} : new int[] {usual}) {
      double offsetM = passing.offsetM(side, leastGapM(passing));
      if (lanes.allows(new Lanes.Bound(side, offsetM, fix.alongM(), endM))) {
        return side;
      }
    }
    return 0;
  }

  /** Whether no third ship comes the other way, or across, before a place on the track. */
  private boolean wayIsFree(Sighting overtaken, double untilM) {
    for (Sighting other : others) {
      Trace trace = other.trace;
      for (int j = other.indexAt(0); !other.equals(overtaken) && j < trace.size(); j++) {
        if (trace.inside(j)
            && !trace.runs(j, 1, Lanes.PARALLEL_COS)
            && trace.alongM(j) > fix.alongM()
            && trace.alongM(j) < untilM) {
          return false;
        }
      }
    }
    return true;
  }
}
