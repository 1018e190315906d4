package org.inlandccas.cosim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.inlandccas.cosim.geo.Areas;
import org.inlandccas.cosim.geo.Drawings;
import org.inlandccas.cosim.geo.WidthLine;
import org.inlandccas.cosim.input.Limits;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.input.Problems;
import org.inlandccas.cosim.input.Range;
import org.inlandccas.waterway.Banks;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Outlines;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.inlandccas.waterway.Waypoint;

/** Reads the {@code fairways} of a scenario. */
final class FairwayReader {
  static final List<String> KEYS =
      List.of("centreline", "width", "banks", "islands", "current", "depth", "rank", "rules");
  static final List<String> WIDTH_KEYS = List.of("property");
  private static final List<String> WIDTH_PROPERTIES = List.of("width", "width_m");

  private record Shape(Route centreline, Banks banks) {}

  private final Node node;
  private final Reading reading;

  private FairwayReader(Node node, Reading reading) {
    this.node = node;
    this.reading = reading;
  }

  /** The waterway, or nothing if the shape of a fairway is in doubt. */
  static Optional<Waterway> read(Node fairways, Reading reading) {
    Problems problems = reading.problems;
    Map<String, Node> entries = problems.entries(fairways);
    if (entries.size() > Limits.FAIRWAYS) {
      throw Limits.exceeded(fairways.place(), Limits.FAIRWAYS, "fairways");
    }
    List<Fairway> read = new ArrayList<>();
    entries.forEach(
        (name, node) -> new FairwayReader(node, reading).fairway(name).ifPresent(read::add));
    boolean whole = read.size() == entries.size() && (fairways.isMap() || !fairways.isPresent());
    return whole ? Optional.of(new Waterway(read)) : Optional.empty();
  }

  private Optional<Fairway> fairway(String name) {
    Problems problems = reading.problems;
    problems.attempt(() -> Names.checked(name, node));
    problems.checkKeys(node, KEYS);
    double current = problems.number(node.get("current"), Range.between(-10, 10, "m/s"), 0);
    double depth =
        problems.number(node.get("depth"), Range.positive(11_000, "m"), Double.POSITIVE_INFINITY);
    int rank = problems.optional(node.get("rank"), () -> node.get("rank").integer(-100, 100), 0);
    String rules = reading.rules(node.get("rules"), "");
    if (reading.isFull() || (node.isPresent() && !node.isMap())) {
      return Optional.empty();
    }
    return problems
        .attempt(this::shape)
        .map(
            shape ->
                new Fairway(name, shape.centreline(), shape.banks(), current, depth, rank, rules));
  }

  private Shape shape() {
    Node banks = node.get("banks");
    if (banks.isPresent() && node.get("width").isPresent()) {
      throw banks.bad("and width are both given; keep one");
    }
    Shape shape = banks.isPresent() ? drawn(banks) : measured(node.get("width"));
    if (!node.get("centreline").isList()) {
      Fairway thin = bare(shape).thinned(Reading.detailM(shape.centreline()));
      shape = new Shape(thin.centreline(), thin.banks());
    }
    Node islands = node.get("islands");
    if (islands.isPresent()) {
      List<List<Point>> water =
          shape.banks() instanceof Banks.Rings given ? given.rings() : Outlines.of(bare(shape));
      shape =
          new Shape(
              shape.centreline(),
              rings(Areas.without(water, reading.drawings.polygons(islands)), islands));
    }
    reading.keep(shape.centreline().waypoints().size(), node);
    if (shape.banks() instanceof Banks.Rings given) {
      reading.keep(given.rings().stream().mapToInt(List::size).sum(), node);
      checkMeets(bare(shape), banks.or(islands));
    }
    return shape;
  }

  private static Fairway bare(Shape shape) {
    return new Fairway("", shape.centreline(), shape.banks(), 0, Double.POSITIVE_INFINITY, 0, "");
  }

  private Route centreline() {
    return Reading.line(points(), node.get("centreline"));
  }

  private List<Waypoint> points() {
    return reading.drawings.line(node.get("centreline"), 0).stream()
        .map(w -> new Waypoint(w.point()))
        .toList();
  }

  private Shape drawn(Node banks) {
    Route line = centreline();
    List<Areas.Polygon> polygons = reading.drawings.polygons(banks);
    // Typed rings already follow the even-odd rule, and are kept exactly as they are.
    List<List<Point>> rings =
        banks.isList()
            ? polygons.stream().map(p -> p.rings().get(0)).toList()
            : Areas.water(polygons, line).stream().map(FairwayReader::thinned).toList();
    return new Shape(line, rings(rings, banks));
  }

  private static List<Point> thinned(List<Point> ring) {
    if (ring.stream().distinct().count() < 3) {
      return ring;
    }
    Route line = Route.of(ring);
    List<Point> fewer = line.thinned(Reading.detailM(line)).points();
    return fewer.size() < 3 ? ring : fewer;
  }

  private static Banks rings(List<List<Point>> rings, Node source) {
    if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
      throw source.bad("must leave some water, inside rings of at least three points");
    }
    return new Banks.Rings(rings);
  }

  /** Polygons of the land on either side, or of another place, hold none of the centreline. */
  private static void checkMeets(Fairway fairway, Node source) {
    Route line = fairway.centreline();
    for (int i = 0; i <= 1000; i++) {
      if (fairway.contains(line.poseAt(line.lengthM() * i / 1000).point())) {
        return;
      }
    }
    throw source.bad(
        "leave no water on the centreline; banks are polygons of the water, not of the land");
  }

  private Shape measured(Node width) {
    if (width.isText()) {
      Problems own = new Problems();
      Optional<Route> line = own.attempt(this::centreline);
      double widthM = own.number(width, Drawings.WIDTH, 1);
      own.throwIfAny();
      return new Shape(line.orElseThrow(), new Banks.Widths(List.of(widthM)));
    }
    WidthLine line =
        !width.isList()
            ? fromProperty(width)
            : isTable(width) ? fromStations(width) : fromList(width);
    Route route =
        Reading.line(line.points().stream().map(Waypoint::new).toList(), node.get("centreline"));
    List<Double> widths = line.widthsM();
    boolean uniform = widths.stream().allMatch(widths.get(0)::equals);
    return new Shape(route, new Banks.Widths(uniform ? widths.subList(0, 1) : widths));
  }

  private static boolean isTable(Node width) {
    return !width.items().isEmpty() && width.items().get(0).isList();
  }

  private WidthLine fromProperty(Node width) {
    reading.problems.checkKeys(width, WIDTH_KEYS);
    List<String> names =
        width.isPresent() ? List.of(width.get("property").text()) : WIDTH_PROPERTIES;
    return reading
        .drawings
        .lineWithWidths(node.get("centreline"), names)
        .orElseThrow(
            () ->
                width.isPresent()
                    ? width.get("property").bad("is not a property of the centreline's features")
                    : width.bad("is missing; a fairway needs a width or banks"));
  }

  private WidthLine fromList(Node width) {
    List<Waypoint> points = points();
    List<Double> widths = Drawings.widths(width, points.size());
    WidthLine line = new WidthLine();
    for (int i = 0; i < points.size(); i++) {
      line.add(points.get(i).point(), widths.get(i));
    }
    return line;
  }

  /** Pairs of a distance along the centreline and a width, between which the width is linear. */
  private WidthLine fromStations(Node width) {
    Route route = centreline();
    NavigableMap<Double, Double> stations = new TreeMap<>();
    for (Node pair : width.items()) {
      if (pair.items().size() != 2) {
        throw pair.bad("must be [distance along the centreline, width]");
      }
      double along = RouteReader.along(pair.items().get(0), route);
      if (!stations.isEmpty() && along <= stations.lastKey()) {
        throw pair.bad("must lie further along the centreline than the pair before it");
      }
      stations.put(along, pair.items().get(1).number(Drawings.WIDTH));
    }
    TreeSet<Double> distances = new TreeSet<>(stations.keySet());
    for (int i = 0; i < route.waypoints().size(); i++) {
      distances.add(route.alongM(i));
    }
    WidthLine line = new WidthLine();
    distances.forEach(along -> line.add(route.poseAt(along).point(), between(stations, along)));
    return line;
  }

  private static double between(NavigableMap<Double, Double> stations, double alongM) {
    double at = Math.max(stations.firstKey(), Math.min(stations.lastKey(), alongM));
    Map.Entry<Double, Double> before = stations.floorEntry(at);
    Map.Entry<Double, Double> after = stations.ceilingEntry(at);
    double share =
        at == before.getKey() ? 0 : (at - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
