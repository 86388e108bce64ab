package io.crossdock.io.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.io.IOException;
import java.util.List;

/** Puts {@link Documents} and {@link OtherTypes} in the terms of Jackson 2. */
final class Jackson2Bindings {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Jackson2Bindings() {}

  static void addTo(SimpleModule module) {
    Documents.WRITTEN.forEach(document -> module.addSerializer(new Writer<>(document)));
    Documents.READ.forEach(document -> addReader(module, document));
    module.setSerializerModifier(new OtherWriters());
    module.setDeserializerModifier(new OtherReaders());
  }

  private static <T> void addReader(SimpleModule module, Documents.Read<T> document) {
    module.addDeserializer(document.type(), new Reader<>(document));
  }

  /** Copies a document token by token, so that trees, indentation and other formats all work. */
  private static final class Writer<T> extends JsonSerializer<T> {
    private final Documents.Written<T> document;

    Writer(Documents.Written<T> document) {
      this.document = document;
    }

    @Override
    public Class<T> handledType() {
      return document.type();
    }

    @Override
    public void serialize(T value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      try (JsonParser tokens = FACTORY.createParser(document.toJson().apply(value))) {
        tokens.nextToken();
        out.copyCurrentStructure(tokens);
      }
    }
  }

  /** Hands the value at the parser to Crossdock's own reader, keeping its lines for the faults. */
  private static final class Reader<T> extends JsonDeserializer<T> {
    private final Documents.Read<T> document;

    Reader(Documents.Read<T> document) {
      this.document = document;
    }

    @Override
    public Class<T> handledType() {
      return document.type();
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
      DocumentText text = new DocumentText(document.maxBytes());
      try (JsonGenerator out = FACTORY.createGenerator(text)) {
        do {
          out.writeRaw(text.breaksBefore(in.currentTokenLocation().getLineNr()));
          if (in.hasToken(JsonToken.VALUE_NUMBER_INT)
              || in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            // As it was written, so that nothing is rounded before the reader judges it.
            out.writeNumber(in.getText());
          } else {
            out.copyCurrentEvent(in);
          }
        } while (!out.getOutputContext().inRoot() && text.hasRoom() && in.nextToken() != null);
      }
      return document.parse().apply(text.toString());
    }
  }

  @SuppressWarnings("serial") // Its base class is serializable only in later versions of Jackson.
  private static final class OtherWriters extends BeanSerializerModifier {
    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      return OtherTypes.keepComponents(
          bean.getBeanClass(), properties, property -> property.getMember().getName());
    }

    @Override
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!OtherTypes.isRefused(type, found)) {
        return found;
      }
      return new JsonSerializer<Object>() {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
            throws IOException {
          throw JsonMappingException.from(out, OtherTypes.whyNotWritten(type));
        }
      };
    }
  }

  @SuppressWarnings("serial") // As above.
  private static final class OtherReaders extends BeanDeserializerModifier {
    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!OtherTypes.isRefused(type, found)) {
        return found;
      }
      return new JsonDeserializer<Object>() {
        @Override
        public Object deserialize(JsonParser in, DeserializationContext context)
            throws IOException {
          throw JsonMappingException.from(in, OtherTypes.whyNotRead(type));
        }
      };
    }
  }
}
