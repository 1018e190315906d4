package org.inlandccas.ccas.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inlandccas.ccas.plan.Room;

/** Which lanes a search tries. */
public enum Breadth {
  /** The route, the middle of the room to starboard, and each bank: a quick first look. */
  FEW,
  /** The same without those to port. */
  STARBOARD,
  /** All of an ordinary fairway. */
  ALL,
  /** Also the wide mouth of a junction. */
  WIDE;

  static final double SAME_LANE_M = 1.5;

  /** The lanes to each side, as shares of the room there. */
  private static final double[] LANES = {0.12, 0.28, 0.48, 0.72, 1};

  private static final double[] FEW_STARBOARD = {0.48, 1};
  private static final double[] FEW_PORT = {1};

  /** Less room than this share is a tight place of its own, and no cause for a lane. */
  private static final double STEADY_SHARE = 0.72;

  /** The offsets of the lanes between two stations. The route itself comes first. */
  double[] lanesM(Room room, int first, int last) {
    List<Double> lanes = new ArrayList<>(List.of(0.0));
    for (int side : new int[] {1, -1}) {
      double mostM = mostM(room, first, last, side);
      double beforeM = 0;
      for (double share : shares(side)) {
        if (share * mostM - beforeM >= (share < 1 ? SAME_LANE_M : 0.1)) {
          beforeM = share * mostM;
          lanes.add(side * beforeM);
        }
      }
      // From the bank a ship would have to come back as a bend begins, which swings it too wide.
      double steadyM = side > 0 ? steadyM(room, first, last, mostM) : mostM;
      if (Math.min(mostM, room.limitM(first, side)) - steadyM >= SAME_LANE_M) {
        lanes.add(steadyM);
      }
      // Where most of the way is narrow, those all miss the one place that has room.
      double berthM = side > 0 && lastResort() ? widestBerthM(room, first, last) : 0;
      if (berthM - beforeM >= SAME_LANE_M) {
        lanes.add(berthM);
      }
    }
    if (lastResort() && !room.stations().margins.liesStill()) {
      lanes.add(Room.BANK_LANE_M);
    }
    return lanes.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The furthest lane to starboard that a ship can keep through the bends ahead. */
  private static double steadyM(Room room, int first, int last, double mostM) {
    return IntStream.rangeClosed(first, last)
        .mapToDouble(i -> room.limitM(i, 1))
        .filter(m -> m > STEADY_SHARE * mostM)
        .reduce(mostM, Math::min);
  }

  private boolean lastResort() {
    return this == STARBOARD || this == WIDE;
  }

  private static double widestBerthM(Room room, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(i -> room.berths().canLie(i, room.limitM(i, 1), 0))
        .mapToDouble(i -> room.limitM(i, 1))
        .reduce(0, Math::max);
  }

  private double[] shares(int side) {
    return switch (this) {
      case FEW -> side > 0 ? FEW_STARBOARD : FEW_PORT;
      case STARBOARD -> side > 0 ? FEW_STARBOARD : new double[0];
      case ALL, WIDE -> LANES;
    };
  }

  /** The wide mouth of a junction is not to set the scale, nor is a narrows. */
  private double mostM(Room room, int first, int last, int side) {
    double[] usableM =
        IntStream.rangeClosed(first, last)
            .mapToDouble(i -> room.limitM(i, side))
            .filter(m -> m > 0)
            .sorted()
            .toArray();
    if (usableM.length == 0) {
      return 0;
    }
    return Math.min(
        (this == WIDE ? 4 : 1.5) * usableM[usableM.length / 2], usableM[usableM.length - 1]);
  }
}
