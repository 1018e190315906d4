package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.Hull;

/** Where in its {@link Room} a ship can lie, and whether it then leaves a way past. */
public final class Berths implements Serializable {
  /** A hull that is shifted keeps this share of its length from the bank, for its ends to swing. */
  private static final double BERTH_LENGTHS = 0.04;

  /** It goes at most so many beams beyond where it could sail, or it might never sail out again. */
  private static final double BERTH_BEAMS = 2;

  /** Nor does it wait in a bend that is tighter than this share of its tightest. */
  private static final double LYING_TURN = 0.25;

  // A hull gets past another in this much water besides its beam, from so many lags off.
  private static final double PASSING_M = 8;
  private static final double RUN_UP_LAGS = 2;

  private final Room room;
  private final Stations stations;

  /** To the bank of the own fairway, over the stretch in which another ship would get past. */
  private final double[][] bank = new double[2][];

  private final double[] stoppingM;

  /** The furthest to starboard that a ship lies. */
  private final double[] furthestM;

  /** Below 0 where any part of the hull would be in another fairway. */
  private final double[] junction;

  /** Takes the distances to the own fairway's banks over the hull's length, port first. */
  Berths(Room room, Soundings soundings, double[][] banksM, double widestM, double clearanceM) {
    this.room = room;
    stations = room.stations();
    Margins margins = stations.margins;
    Hull hull = margins.hull();
    int half = stations.steps(hull.lengthM() / 2);
    junction = new double[stations.last + 1];
    Arrays.setAll(junction, i -> soundings.inJunction(i) ? -1 : 0);
    Room.erode(junction, half, half);
    int runUp = stations.steps(RUN_UP_LAGS * margins.lagM());
    for (int side = 0; side < 2; side++) {
      bank[side] = banksM[side].clone();
      Room.erode(bank[side], runUp, runUp);
    }
    stoppingM = new double[junction.length];
    Arrays.setAll(stoppingM, this::stoppingM);
    double swingM =
        margins.rocks() ? margins.bound(0, 1).acrossM() : BERTH_LENGTHS * hull.lengthM();
    double lyingM = hull.beamM() / 2 + Math.max(clearanceM, swingM);
    furthestM = new double[junction.length];
    for (int i = 0; i < furthestM.length; i++) {
      double neededM = room.cornerM(i, 1) + Math.max(lyingM, stoppingM[i] + Room.TRUSTED_M);
      double mostM = Math.max(0, room.limitM(i, 1)) + BERTH_BEAMS * hull.beamM();
      furthestM[i] = Math.min(Math.min(widestM, mostM), banksM[1][i] - neededM);
    }
  }

  /** The nearest offset to a wanted one at which a ship can lie. That needs no run to leave it. */
  public double nearestM(int station, double offsetM) {
    double nearestM =
        Math.max(room.commandM(station, offsetM), Math.min(offsetM, furthestM[station]));
    // A hull that backs and fills needs more water at rest than under way.
    return stations.margins.rocks() ? Math.min(nearestM, furthestM[station]) : nearestM;
  }

  /** Half the width of the water in which a hull stops at a station. */
  private double stoppingM(int station) {
    Margins margins = stations.margins;
    double turn = stations.turn[station] * margins.skid(stations.currentAlong[station], 0);
    double bend = margins.stoppingBend(turn, stations.currentAlong[station]);
    TrackingError bent = margins.tracking().at(new TrackingBound.Strain(bend, 1));
    // What a ship drifts on any straight is no reason to prefer one place to another.
    double extraM = bent.acrossM() - margins.bound(0, 1).acrossM();
    return margins.hull().beamM() / 2 + margins.swingM(turn) + extraM;
  }

  /** Whether all that the ship may stray in a wait is water, however little of it is claimed. */
  public boolean mayStray(int station, double offsetM) {
    Margins margins = stations.margins;
    return room.ashoreM(station, offsetM, margins.hull().beamM() / 2 + margins.strayM()) <= 0;
  }

  /** Whether the ship can hold its place here without drifting ashore. */
  public boolean holds(int station, double offsetM) {
    return !sets(station, offsetM) && room.ashoreM(station, offsetM, stoppingM[station]) <= 0;
  }

  /** Whether a stream from abeam would set a ship aside that has no steerage way. */
  public boolean sets(int station, double offsetM) {
    return stations.currents.sets(station, offsetM);
  }

  /**
   * Whether a ship that stopped here would be in another fairway, or leave no way past for some
   * beam.
   */
  public boolean blocks(int station, double offsetM, double otherBeamM) {
    return junction[station] < 0
        || !(leavesWay(station, offsetM, -1, otherBeamM)
            || leavesWay(station, offsetM, 1, otherBeamM));
  }

  /** Whether the hull is in the starboard half of its fairway, or as far over as it can get. */
  public boolean onOwnSide(int station, double offsetM) {
    double beamM = stations.margins.hull().beamM();
    double middleM = (bank[1][station] - bank[0][station]) / 2;
    return offsetM >= Math.min(middleM + beamM / 2, room.limitM(station, 1) - beamM / 4);
  }

  /** Whether it is within a beam of as far to starboard as it can get. */
  public boolean atOwnBank(int station, double offsetM) {
    return offsetM >= room.limitM(station, 1) - stations.margins.hull().beamM();
  }

  private boolean leavesWay(int station, double offsetM, int side, double otherBeamM) {
    return bank[(side + 1) / 2][station] - side * offsetM
        >= stations.margins.hull().beamM() / 2 + otherBeamM + PASSING_M;
  }

  /** Whether it holds there, clear of any tight bend, and blocks nobody. */
  public boolean canLie(int station, double offsetM, double otherBeamM) {
    double turn = stations.turn[station] * stations.margins.skid(stations.currentAlong[station], 0);
    return turn * stations.margins.handling().turnRadiusM() <= LYING_TURN
        && !blocks(station, offsetM, otherBeamM)
        && holds(station, offsetM);
  }
}
