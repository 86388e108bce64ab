package io.crossdock.io.jackson;

import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Puts {@link Documents} and {@link OtherTypes} in the terms of Jackson 3. */
final class Jackson3Bindings {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Jackson3Bindings() {}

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
  private static final class Writer<T> extends ValueSerializer<T> {
    private final Documents.Written<T> document;

    Writer(Documents.Written<T> document) {
      this.document = document;
    }

    @Override
    public Class<T> handledType() {
      return document.type();
    }

    @Override
    public void serialize(T value, JsonGenerator out, SerializationContext context) {
      try (JsonParser tokens =
          FACTORY.createParser(ObjectReadContext.empty(), document.toJson().apply(value))) {
        tokens.nextToken();
        out.copyCurrentStructure(tokens);
      }
    }
  }

  /** Hands the value at the parser to Crossdock's own reader, keeping its lines for the faults. */
  private static final class Reader<T> extends ValueDeserializer<T> {
    private final Documents.Read<T> document;

    Reader(Documents.Read<T> document) {
      this.document = document;
    }

    @Override
    public Class<T> handledType() {
      return document.type();
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) {
      DocumentText text = new DocumentText(document.maxBytes());
      try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
        do {
          out.writeRaw(text.breaksBefore(in.currentTokenLocation().getLineNr()));
          if (in.hasToken(JsonToken.VALUE_NUMBER_INT)
              || in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            // As it was written, so that nothing is rounded before the reader judges it.
            out.writeNumber(in.getString());
          } else {
            out.copyCurrentEvent(in);
          }
        } while (!out.streamWriteContext().inRoot() && text.hasRoom() && in.nextToken() != null);
      }
      return document.parse().apply(text.toString());
    }
  }

  private static final class OtherWriters extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config,
        BeanDescription.Supplier bean,
        List<BeanPropertyWriter> properties) {
      return OtherTypes.keepComponents(
          bean.getBeanClass(), properties, property -> property.getMember().getName());
    }

    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!OtherTypes.isRefused(type, found)) {
        return found;
      }
      return new ValueSerializer<Object>() {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) {
          throw DatabindException.from(out, OtherTypes.whyNotWritten(type));
        }
      };
    }
  }

  private static final class OtherReaders extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!OtherTypes.isRefused(type, found)) {
        return found;
      }
      return new ValueDeserializer<Object>() {
        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
          throw DatabindException.from(in, OtherTypes.whyNotRead(type));
        }
      };
    }
  }
}
