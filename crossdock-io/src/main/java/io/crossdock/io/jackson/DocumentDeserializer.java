package io.crossdock.io.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Function;

/** Hands the value at the parser to Crossdock's own reader, keeping its lines for the faults. */
final class DocumentDeserializer<T> extends JsonDeserializer<T> {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Class<T> type;
  private final int maxBytes;
  private final Function<String, T> parse;

  DocumentDeserializer(Class<T> type, int maxBytes, Function<String, T> parse) {
    this.type = type;
    this.maxBytes = maxBytes;
    this.parse = parse;
  }

  @Override
  public Class<T> handledType() {
    return type;
  }

  @Override
  public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      int line = 1;
      // Text that is cut off over the limit is refused for its size.
      do {
        int tokenLine = Math.min(in.currentTokenLocation().getLineNr(), maxBytes);
        for (; line < tokenLine; line++) {
          out.writeRaw('\n');
        }
        copyToken(in, out);
      } while (!out.getOutputContext().inRoot()
          && text.getBuffer().length() <= maxBytes
          && in.nextToken() != null);
    }
    return parse.apply(text.toString());
  }

  private static void copyToken(JsonParser in, JsonGenerator out) throws IOException {
    if (in.hasToken(JsonToken.VALUE_NUMBER_INT) || in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
      // As it was written, so that nothing is rounded before the reader judges it.
      out.writeNumber(in.getText());
    } else {
      out.copyCurrentEvent(in);
    }
  }
}
