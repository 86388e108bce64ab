package io.crossdock.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type named T before and after a change, to show that the check can fail. */
class BreaksTest {
  private static final String MODULE = "module m { exports p; }";

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class T {} | class T { private T() {} } | CONSTRUCTOR_REMOVED
          class T {} | final class T {} | NOT_EXTENDABLE
          class T { public class U {} } | class T { class U {} } | CLASS_REMOVED
          class T { public void f() {} } | class T { void f() {} } | METHOD_REMOVED
          class T { protected void f() {} } | class T {} | METHOD_REMOVED
          class T extends Error {} | class T {} | SUPERCLASS_REMOVED
          class T implements Cloneable {} | class T {} | INTERFACE_REMOVED
          interface T { int f(); } | interface T { long f(); } | RETURN_TYPE_CHANGED
          interface T { Set<Long> f(); } | interface T { Set<Byte> f(); } | GENERICS_CHANGED
          interface T { void f(Set<Long> s); } | interface T { void f(Set<Byte> s); } | GENERICS_CHANGED
          interface T { void f(); } | interface T { void f() throws Exception; } | NOW_THROWS
          interface T { void f() throws Exception; } | interface T { void f(); } | NO_LONGER_THROWS
          interface T { void f(int... i); } | interface T { void f(int[] i); } | VARARGS
          interface T {} | interface T { void f(); } | METHOD_ADDED_TO_INTERFACE
          abstract class T {} | abstract class T { public abstract void f(); } | ABSTRACT_ADDED
          enum T { A, B } | enum T { A } | FIELD_REMOVED
          record T(int a) {} | record T(int a, int b) { public T(int a) { this(a, 0); } } | [a, b]
          record T(int a, int b) {} | record T(int b, int a) {} | [b, a]
          interface T {} | sealed interface T {} record A() implements T {} | permitted subtypes
          sealed class T {} final class A extends T {} \
            | sealed class T {} final class A extends T {} final class B extends T {} | [p/A, p/B]
          """)
  void findsABreak(String before, String after, String expected) throws IOException {
    assertThat(breaks(before, MODULE, after)).anyMatch(line -> line.contains(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class T { void f() {} } | class T { public T() {} public T(int i) {} public void g() {} }
          interface T {} | interface T { default void f() {} interface U { void g(); } }
          enum T { A } | enum T { A, B }
          record T(int a) {} | record T(int a) { public int b() { return a; } }
          abstract class T { T() {} } | abstract class T { T() {} public abstract void f(); }
          """)
  void allowsGrowth(String before, String after) throws IOException {
    assertThat(breaks(before, MODULE, after)).isEmpty();
  }

  @Test
  void findsALostExportAndARenamedModule() throws IOException {
    assertThat(breaks("class T {}", "module n {}", "class T {}"))
        .contains("module-info no longer says: exports p", "module-info no longer says: module m");
  }

  private List<String> breaks(String before, String moduleAfter, String after) throws IOException {
    return Breaks.between(compile(MODULE, before), compile(moduleAfter, after), scratch);
  }

  private Api compile(String module, String type) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "module");
    Path descriptor = Files.writeString(folder.resolve("module-info.java"), module);
    Path source =
        Files.writeString(
            folder.resolve("T.java"), "package p; import java.util.Set; public " + type);
    String[] arguments = {
      "-proc:none", "-cp", "", "-d", folder.toString(), descriptor.toString(), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return Api.of(folder);
  }
}
