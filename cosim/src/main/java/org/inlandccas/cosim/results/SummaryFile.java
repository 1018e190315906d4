package org.inlandccas.cosim.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes {@code summary.json}. */
public final class SummaryFile {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private SummaryFile(JsonGenerator json) {
    this.json = json;
  }

  /** Writes the scores of the scenario of this name, as run by the engine of this name. */
  public static void write(Path folder, String name, String engine, Summary summary)
      throws IOException {
    Path file = folder.resolve(ResultsFolder.SUMMARY);
    try (JsonGenerator json = new JsonFactory().createGenerator(Files.newBufferedWriter(file))) {
      json.useDefaultPrettyPrinter().writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("name", name);
      json.writeStringField("engine", engine);
      new SummaryFile(json).scores(summary);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void scores(Summary summary) throws IOException {
    json.writeBooleanField("complete", summary.verdict().complete());
    json.writeStringField("verdict", summary.verdict().label());
    if (summary.failure().isPresent()) {
      Summary.Failure failure = summary.failure().get();
      json.writeObjectFieldStart("failure");
      json.writeStringField("fmu", failure.fmu());
      number("timeS", failure.timeS());
      json.writeStringField("message", failure.message());
      json.writeEndObject();
    }
    number("simulatedS", summary.simulatedS());
    number("minHullGapM", summary.minHullGapM());
    closest(summary);
    number("minSafetyIndexM", summary.minSafetyIndexM());
    json.writeNumberField("claimBreaches", summary.claimBreaches());
    json.writeNumberField("unoptimisedPeriods", summary.unoptimisedPeriods());
    json.writeNumberField("encounterPeriods", summary.encounterPeriods());
    json.writeArrayFieldStart("ships");
    for (Summary.Score score : summary.ships()) {
      ship(score);
    }
    json.writeEndArray();
    Summary.Messages messages = summary.messages();
    json.writeObjectFieldStart("messages");
    json.writeNumberField("sent", messages.sent());
    json.writeNumberField("delivered", messages.delivered());
    number("dropped", messages.dropped() < 0 ? Double.NaN : messages.dropped());
    json.writeEndObject();
  }

  private void closest(Summary summary) throws IOException {
    if (summary.closest().isEmpty()) {
      json.writeNullField("closest");
      return;
    }
    Summary.Closest closest = summary.closest().get();
    json.writeObjectFieldStart("closest");
    number("timeS", closest.timeS());
    json.writeFieldName("ships");
    json.writeArray(new String[] {closest.first(), closest.second()}, 0, 2);
    json.writeEndObject();
  }

  private void ship(Summary.Score score) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", score.ship().id());
    number("lengthM", score.ship().hull().lengthM());
    number("beamM", score.ship().hull().beamM());
    number("startS", score.ship().startS());
    number("arrivalS", score.arrivalS().orElse(Double.NaN));
    number("minHullGapM", score.minHullGapM());
    number("minSafetyIndexM", score.minSafetyIndexM());
    number("maxRouteOffsetM", score.maxRouteOffsetM());
    number("minSpeedMps", score.minSpeedMps());
    json.writeBooleanField("contact", score.contact());
    json.writeBooleanField("grounded", score.grounded());
    json.writeBooleanField("moored", score.ship().moored());
    json.writeEndObject();
  }

  /** Null where there is no value. */
  private void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    json.writeRawValue(Double.isFinite(value) ? Decimals.text(value, 3) : "null");
  }
}
