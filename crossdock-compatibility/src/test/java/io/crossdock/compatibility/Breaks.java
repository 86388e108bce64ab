package io.crossdock.compatibility;

import static io.crossdock.compatibility.Api.orNone;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleNode;

/**
 * Finds what would stop a program written against one API from linking or compiling against
 * another. japicmp compares the members; it knows nothing of patterns or of modules.
 */
final class Breaks {
  private final Api released;
  private final Api current;
  private final List<String> found = new ArrayList<>();

  private Breaks(Api released, Api current) {
    this.released = released;
    this.current = current;
  }

  static List<String> between(Api released, Api current, Path scratch) throws IOException {
    Breaks breaks = new Breaks(released, current);
    breaks.compareModules();
    breaks.comparePatterns();
    breaks.compareMembers(scratch);
    return breaks.found;
  }

  private void compareModules() {
    List<String> kept = promises(current.module());
    for (String promise : promises(released.module())) {
      if (!kept.contains(promise)) {
        found.add("module-info no longer says: " + promise);
      }
    }
  }

  private static List<String> promises(ModuleNode module) {
    List<String> promises = new ArrayList<>(List.of("module " + module.name));
    Api.exports(module).forEach(name -> promises.add("exports " + name));
    orNone(module.provides).forEach(service -> promises.add("provides " + service.service));
    orNone(module.requires).stream()
        .filter(required -> (required.access & Opcodes.ACC_TRANSITIVE) != 0)
        .forEach(required -> promises.add("requires transitive " + required.module));
    return promises;
  }

  /** A record pattern lists every component, and a switch on a sealed type every subtype. */
  private void comparePatterns() {
    for (ClassNode before : released.types().values()) {
      ClassNode after = current.types().get(before.name);
      if (after == null || (before.access & Opcodes.ACC_ENUM) != 0) {
        continue;
      }
      if ((before.access & Opcodes.ACC_RECORD) != 0) {
        expectSame(before.name + ": record components", components(before), components(after));
      }
      if (!subtypes(before).isEmpty() || isExtensible(before)) {
        expectSame(before.name + ": permitted subtypes", subtypes(before), subtypes(after));
      }
    }
  }

  private void expectSame(String what, Object before, Object after) {
    if (!before.equals(after)) {
      found.add(what + " were " + before + " and are " + after);
    }
  }

  private static List<String> components(ClassNode type) {
    return orNone(type.recordComponents).stream().map(component -> component.name).toList();
  }

  private static Set<String> subtypes(ClassNode type) {
    return new TreeSet<>(orNone(type.permittedSubclasses));
  }

  private static boolean isExtensible(ClassNode type) {
    return subtypes(type).isEmpty()
        && (type.access & Opcodes.ACC_FINAL) == 0
        && ((type.access & Opcodes.ACC_INTERFACE) != 0
            || type.methods.stream().anyMatch(method -> method.name.equals("<init>")));
  }

  private void compareMembers(Path scratch) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(archive(released, scratch), archive(current, scratch));
    for (JApiClass type : types) {
      String name = type.getFullyQualifiedName();
      ClassNode before = released.types().get(name.replace('.', '/'));
      if (before == null) {
        continue;
      }
      report(before, name, type);
      report(before, name, type.getSuperclass());
      type.getInterfaces().forEach(parent -> report(before, name, parent));
      for (JApiField field : type.getFields()) {
        report(before, name + "." + field.getName(), field);
      }
      Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
          .forEach(member -> report(before, name + "." + signature(member), member));
    }
  }

  private void report(ClassNode owner, String where, JApiCompatibility element) {
    List<JApiCompatibilityChange> changes = new ArrayList<>(element.getCompatibilityChanges());
    if (element instanceof JApiBehavior member) {
      member.getParameters().forEach(p -> changes.addAll(p.getCompatibilityChanges()));
    }
    if (element instanceof JApiMethod method) {
      changes.addAll(method.getReturnType().getCompatibilityChanges());
    }
    for (JApiCompatibilityChange change : changes) {
      boolean breaks = !change.isBinaryCompatible() || !change.isSourceCompatible();
      if (breaks && (isExtensible(owner) || !hurtsOnlySubtypes(change.getType()))) {
        found.add(where + ": " + change.getType());
      }
    }
  }

  private static boolean hurtsOnlySubtypes(JApiCompatibilityChangeType change) {
    return change == JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS
        || change == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;
  }

  private static String signature(JApiBehavior member) {
    List<String> types = member.getParameters().stream().map(p -> p.getType()).toList();
    return member.getName() + "(" + String.join(", ", types) + ")";
  }

  private static JApiCmpArchive archive(Api api, Path scratch) throws IOException {
    Path jar = api.write(Files.createTempFile(scratch, "api", ".jar"));
    return new JApiCmpArchive(jar.toFile(), "unnumbered");
  }
}
