package io.crossdock.compatibility;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleNode;

/** What a module shows to all others: the classes of its exported packages, without their code. */
record Api(Map<String, ClassNode> types) {
  private static final String DESCRIPTOR = "module-info";

  /** Reads a folder of classes, or a jar. */
  static Api of(Path classes) throws IOException {
    if (Files.isRegularFile(classes)) {
      try (FileSystem jar = FileSystems.newFileSystem(classes)) {
        return of(jar.getPath("/"));
      }
    }
    ClassNode descriptor = read(classes.resolve(DESCRIPTOR + ".class"));
    Map<String, ClassNode> types = new TreeMap<>();
    for (String exported : exports(descriptor.module)) {
      try (Stream<Path> files = Files.list(classes.resolve(exported))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          ClassNode type = read(file);
          types.put(type.name, type);
        }
      }
    }
    Map<String, ClassNode> kept = new TreeMap<>(Map.of(DESCRIPTOR, descriptor));
    types.values().stream().filter(type -> shown(type, types)).forEach(t -> keep(t, types, kept));
    return new Api(kept);
  }

  private static boolean shown(ClassNode type, Map<String, ClassNode> types) {
    return shown(type.access)
        && (type.nestHostClass == null
            || (types.containsKey(type.nestHostClass)
                && shown(types.get(type.nestHostClass).access)));
  }

  /** Keeps a type with its supertypes, since even a hidden one passes its members on. */
  private static void keep(
      ClassNode type, Map<String, ClassNode> all, Map<String, ClassNode> kept) {
    kept.put(type.name, type);
    Stream.concat(Stream.of(type.superName), type.interfaces.stream())
        .filter(all::containsKey)
        .forEach(parent -> keep(all.get(parent), all, kept));
  }

  ModuleNode module() {
    return types.get(DESCRIPTOR).module;
  }

  static List<String> exports(ModuleNode module) {
    return orNone(module.exports).stream()
        .filter(export -> orNone(export.modules).isEmpty())
        .map(export -> export.packaze)
        .toList();
  }

  /** ASM leaves a list null until it has an element. */
  static <T> List<T> orNone(List<T> list) {
    return list == null ? List.of() : list;
  }

  /** Writes a jar whose bytes depend on the API alone. */
  Path write(Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (ClassNode type : types.values()) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        ZipEntry entry = new ZipEntry(type.name + ".class");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(writer.toByteArray());
      }
    }
    return jar;
  }

  private static ClassNode read(Path file) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(file))
        .accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    type.fields.removeIf(field -> !shown(field.access));
    type.methods.removeIf(method -> !shown(method.access));
    return type;
  }

  private static boolean shown(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }
}
