package io.crossdock.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.crossdock.Fault;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Numbers;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Walks a JSON document without holding it. Each method reads the value at the cursor; one of the
 * wrong kind is recorded as a fault, skipped and returned as null.
 */
final class JsonCursor {
  /** The newest format that this version reads. */
  static final int FORMAT = 2;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // NaN and Infinity are let through the parser, to be refused with their field's name.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** The parser's advice to programmers, which is of no use to someone mending a file. */
  private static final Pattern PARSER_ADVICE =
      Pattern.compile("(?s)( \\((start marker|for \\w+ start|not recognized)|: enable `).*");

  /** Reads a document's outermost object. */
  interface Body {
    void read(JsonCursor json) throws IOException;
  }

  private final JsonParser parser;
  private final Source source;
  private final Faults faults;

  private JsonCursor(JsonParser parser, Source source, Faults faults) {
    this.parser = parser;
    this.source = source;
    this.faults = faults;
  }

  static void read(Source source, Faults faults, Body body) throws IOException {
    source.read(
        faults,
        text -> {
          try (JsonParser parser = FACTORY.createParser(new BoundedJson(new RawSurrogates(text)))) {
            new JsonCursor(parser, source, faults).document(body);
          }
        });
  }

  private void document(Body body) throws IOException {
    try {
      JsonToken first = parser.nextToken();
      if (first == null) {
        throw faults.fatal(source.at(0), "the file is empty; save or export it again");
      }
      if (first != JsonToken.START_OBJECT) {
        throw faults.fatal(place(), "the file holds " + shown() + "; give one object in { }");
      }
      body.read(this);
    } catch (BoundedJson.OverLimit e) {
      throw faults.fatal(
          source.at(parser.currentLocation().getLineNr()), Fault.Kind.TOO_LARGE, e.fault);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw faults.fatal(
          source.at(at.getLineNr()),
          Fault.Kind.SYNTAX,
          "not valid JSON at column " + at.getColumnNr() + ": " + explain(e.getOriginalMessage()));
    }
    if (hasTrailingContent()) {
      faults.add(
          source.at(parser.currentLocation().getLineNr()),
          "there is trailing content after the closing }; remove it");
    }
  }

  private static String explain(String message) {
    if (message.contains("end-of-input")) {
      return "the file ends too soon; it may have been cut off";
    }
    if (message.contains("comment")) {
      return "JSON has no comments; remove this one";
    }
    if (message.startsWith("Unexpected character ('`'")) {
      return "a Markdown code fence was copied with it; remove the ``` lines";
    }
    String plain = PARSER_ADVICE.matcher(message).replaceFirst("");
    boolean closesEarly = plain.matches("(?s)Unexpected character \\('[}\\]]'.*");
    return closesEarly ? plain + "; look for a comma after the last item" : plain;
  }

  private boolean hasTrailingContent() throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException | BoundedJson.OverLimit e) {
      return true;
    }
  }

  Place place() {
    return source.at(parser.currentTokenLocation().getLineNr());
  }

  void fault(Fault fault) {
    faults.add(place(), fault);
  }

  void fault(String text) {
    faults.add(place(), text);
  }

  void fault(Place place, Fault.Kind kind, String field, String text) {
    faults.add(place, Fault.builder(kind, text).field(field).build());
  }

  void fault(Place place, String text) {
    faults.add(place, text);
  }

  int faultCount() {
    return faults.count();
  }

  boolean isList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  boolean isObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  boolean isText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  /** Tells whether an object starts here; {@link #nextName()} then walks it. */
  boolean object(String field) throws IOException {
    return expect(isObject(), field, "give an object in { }");
  }

  /** Moves to the value of the object's next field and returns its name, or null at the end. */
  @Nullable String nextName() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  /** Tells whether a list starts here; {@link #nextItem()} then walks it. */
  boolean list(String field) throws IOException {
    return expect(isList(), field, "give a list in [ ]");
  }

  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  @Nullable Integer whole(String field, int min, int max) throws IOException {
    if (!expect(parser.currentToken().isNumeric(), field, numberRemedy("a whole number"))) {
      return null;
    }
    try {
      return Numbers.whole(parser.getText(), min, max);
    } catch (BadValue e) {
      fault(e.fault(field, shown()));
      return null;
    }
  }

  @Nullable Double number(String field) throws IOException {
    boolean finite = parser.currentToken().isNumeric() && Double.isFinite(parser.getDoubleValue());
    return expect(finite, field, numberRemedy("a finite number")) ? parser.getDoubleValue() : null;
  }

  private String numberRemedy(String kind) {
    return "give " + kind + (isText() ? ", without quotes" : "");
  }

  @Nullable String text(String field) throws IOException {
    return expect(isText(), field, "give text in quotes") ? parser.getText() : null;
  }

  @Nullable Boolean flag(String field) throws IOException {
    return expect(parser.currentToken().isBoolean(), field, "give true or false")
        ? parser.getBooleanValue()
        : null;
  }

  <E extends Enum<E>> @Nullable E choice(String field, E[] choices) throws IOException {
    for (E choice : choices) {
      if (isText() && choice.name().equalsIgnoreCase(parser.getText())) {
        return choice;
      }
    }
    refuse(field, "give one of " + Arrays.toString(choices));
    return null;
  }

  void format() throws IOException {
    Integer format = whole("format", 1, Integer.MAX_VALUE);
    if (format != null && format > FORMAT) {
      fault(
          "format is "
              + format
              + ", newer than format "
              + FORMAT
              + " that this version reads; upgrade Crossdock");
    }
  }

  private boolean expect(boolean holds, String field, String remedy) throws IOException {
    if (!holds) {
      refuse(field, remedy);
    }
    return holds;
  }

  void refuse(String field, String remedy) throws IOException {
    fault(BadValue.remedy(remedy).fault(field, shown()));
    skip();
  }

  private String shown() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "a list";
      case VALUE_STRING -> Spelling.quote(parser.getText());
      default -> Spelling.shorten(parser.getText());
    };
  }
}
