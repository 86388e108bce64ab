package io.crossdock.internal.isolation;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.time.ZoneId;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Java 17 keeps the last record whose {@code equals}, {@code hashCode} or {@code toString} it has
 * linked, and with it that record's class loader (JDK-8078641).
 */
public final class RecordMethods {
  private static final int FIRST_JAVA_TO_FORGET = 18;

  private RecordMethods() {}

  /** Links those methods for a class of the platform, which takes the place of that record. */
  public static void forget() {
    if (Runtime.version().feature() >= FIRST_JAVA_TO_FORGET) {
      return;
    }
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    try {
      MethodHandle id =
          lookup.findVirtual(ZoneId.class, "getId", MethodType.methodType(String.class));
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(lookup, method, MethodHandle.class, ZoneId.class, "id", id);
      }
    } catch (Throwable e) {
      LoggerFactory.getLogger(RecordMethods.class).debug("A record may keep its loader", e);
    }
  }
}
