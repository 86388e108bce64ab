package io.crossdock.io.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;

/** Keeps Jackson from taking Crossdock's other types for beans, which they are not. */
final class OtherTypes {
  private OtherTypes() {}

  private static boolean isOurs(Class<?> type) {
    return (type.getPackageName() + ".").startsWith("io.crossdock.");
  }

  private static boolean isRefused(Class<?> type) {
    return isOurs(type) && !type.isRecord() && !type.isEnum() && !type.isArray();
  }

  @SuppressWarnings("serial") // Its base class is serializable only in later versions of Jackson.
  static final class Writing extends BeanSerializerModifier {
    /** A record's {@code isX()} is no component, and would be refused when read back. */
    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      Class<?> type = bean.getBeanClass();
      if (isOurs(type) && type.isRecord()) {
        List<String> components =
            Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
        properties.removeIf(property -> !components.contains(property.getMember().getName()));
      }
      return properties;
    }

    @Override
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!isRefused(type) || !isGuess(found.getClass())) {
        return found;
      }
      return new JsonSerializer<Object>() {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
            throws IOException {
          throw JsonMappingException.from(
              out,
              type.getName()
                  + " has no JSON form of its own; write the Instance, Plan, PlanDiff or exception"
                  + " that holds it, or copy its values to a type of yours");
        }
      };
    }
  }

  @SuppressWarnings("serial") // As above.
  static final class Reading extends BeanDeserializerModifier {
    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
      Class<?> type = bean.getBeanClass();
      if (!isRefused(type) || !isGuess(found.getClass())) {
        return found;
      }
      return new JsonDeserializer<Object>() {
        @Override
        public Object deserialize(JsonParser in, DeserializationContext context)
            throws IOException {
          throw JsonMappingException.from(
              in,
              type.getName()
                  + " cannot be read by itself; read an Instance, or a SavedPlan and call toPlan");
        }
      };
    }
  }

  /** Tells Jackson's own bindings from this module's and the host's, which stand. */
  private static boolean isGuess(Class<?> binding) {
    return binding.getName().startsWith("com.fasterxml.jackson.databind.");
  }
}
