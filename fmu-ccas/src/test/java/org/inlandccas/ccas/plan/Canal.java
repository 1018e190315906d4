package org.inlandccas.ccas.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Banks;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/** A class I ship on a track of 2 km due north. */
public final class Canal {
  public static final Route NORTH = Route.of(new Point(0, 0), new Point(2000, 0));
  public static final Hull HULL = new Hull(38.5, 5);

  private Canal() {}

  /** With a width at each waypoint. */
  public static Fairway fairway(String name, Route line, double currentMps, double... widthsM) {
    Banks banks = new Banks.Widths(Arrays.stream(widthsM).boxed().toList());
    return new Fairway(name, line, banks, currentMps, Double.POSITIVE_INFINITY, 0, "");
  }

  public static Stations of(Fairway... fairways) {
    Settings settings = Settings.resolve("claims", HULL, 360e3, 3, Map.of());
    return new Stations(
        NORTH, new Waterway(List.of(fairways)), new Margins(HULL, settings.handling()));
  }
}
