package io.crossdock.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.crossdock.Instance;
import io.crossdock.Position;
import io.crossdock.Window;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Writes one JSON document with a line for each truck or move, so that it reads and diffs well. */
final class JsonOutput {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .characterEscapes(new UnseenEscapes())
          .build();

  /** Writes the fields of one item. */
  interface Item<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;
  private final Layout layout = new Layout();

  /** Opens the document and states its format: the oldest that holds the day. */
  JsonOutput(Writer out, Instance day) throws IOException {
    this(out);
    field("format", day.format2Fields().isEmpty() ? 1 : 2);
  }

  /** Opens a document that is never read back, and so states no format. */
  JsonOutput(Writer out) throws IOException {
    json = FACTORY.createGenerator(out).setPrettyPrinter(layout);
    json.writeStartObject();
  }

  void finish() throws IOException {
    json.writeRaw('\n');
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  void begin(String name) throws IOException {
    json.writeObjectFieldStart(name);
  }

  void end() throws IOException {
    json.writeEndObject();
  }

  void field(String name, @Nullable String value) throws IOException {
    json.writeStringField(name, value);
  }

  void field(String name, long value) throws IOException {
    json.writeNumberField(name, value);
  }

  void field(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  void field(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  private void number(double value) throws IOException {
    json.writeNumber(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  void field(String name, Position at) throws IOException {
    json.writeFieldName(name);
    row(List.of(at.x(), at.y()));
  }

  /** Writes a list of numbers as one entry of a list. */
  void row(List<? extends Number> values) throws IOException {
    json.writeStartArray();
    for (Number value : values) {
      number(value.doubleValue());
    }
    json.writeEndArray();
  }

  void field(String name, Window window) throws IOException {
    numbers(name, List.of(window.start(), window.end()));
  }

  void optional(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      field(name, value.get());
    }
  }

  void optional(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      field(name, value.getAsInt());
    }
  }

  void optional(String name, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      field(name, value.getAsDouble());
    }
  }

  void numbers(String name, List<Integer> values) throws IOException {
    json.writeFieldName(name);
    row(values);
  }

  void texts(String name, List<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  /** Writes a list of objects; in the document itself, one to a line. */
  <T> void lines(String name, List<T> items, Item<T> fields) throws IOException {
    list(
        name,
        items,
        item -> {
          json.writeStartObject();
          fields.write(item);
          json.writeEndObject();
        });
  }

  /** Writes a list of whole entries; in the document itself, one to a line. */
  <T> void list(String name, List<T> items, Item<T> entry) throws IOException {
    json.writeArrayFieldStart(name);
    boolean nested = layout.linePerItem;
    layout.linePerItem = true;
    for (T item : items) {
      entry.write(item);
    }
    layout.linePerItem = nested;
    json.writeRaw(items.isEmpty() || nested ? "" : "\n  ");
    json.writeEndArray();
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private boolean linePerItem;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 1 ? "\n  " : "");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(linePerItem && depth(json) == 2 ? "\n    " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(linePerItem && depth(json) == 2 ? ",\n    " : ", ");
    }

    private static int depth(JsonGenerator json) {
      int depth = 0;
      for (JsonStreamContext at = json.getOutputContext(); !at.inRoot(); at = at.getParent()) {
        depth++;
      }
      return depth;
    }
  }

  /** Escapes what would steer a terminal, and surrogates, since a lone one has no UTF-8 form. */
  private static final class UnseenEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      int type = Character.getType(c);
      return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE
          ? new SerializedString(String.format(Locale.ROOT, "\\u%04X", c))
          : null;
    }
  }
}
