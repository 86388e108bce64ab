package io.crossdock.io.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.function.Function;

/** Copies a document token by token, so that trees, indentation and other formats all work. */
final class DocumentSerializer<T> extends JsonSerializer<T> {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Class<T> type;
  private final Function<T, String> toJson;

  DocumentSerializer(Class<T> type, Function<T, String> toJson) {
    this.type = type;
    this.toJson = toJson;
  }

  @Override
  public Class<T> handledType() {
    return type;
  }

  @Override
  public void serialize(T value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    try (JsonParser document = FACTORY.createParser(toJson.apply(value))) {
      document.nextToken();
      out.copyCurrentStructure(document);
    }
  }
}
