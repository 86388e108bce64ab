package io.crossdock.internal.natives;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.LoggerFactory;

/** Gives a folder that no other user can write to, so that code in it can be trusted. */
final class PrivateFolder {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  /** The folders that stand in, for the life of this JVM, for those that could not be trusted. */
  private static final Map<Path, Path> SUBSTITUTES = new HashMap<>();

  private PrivateFolder() {}

  /** Returns this user's lasting folder in a shared one, or a new one if that name is taken. */
  static synchronized Path in(Path parent) throws IOException {
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    Path folder = parent.resolve("crossdock-" + user);
    if (claim(folder)) {
      return folder;
    }
    Path substitute = SUBSTITUTES.get(folder);
    if (substitute == null || !claim(substitute)) {
      substitute = Files.createTempDirectory(parent, "crossdock-");
      SUBSTITUTES.put(folder, substitute);
      LoggerFactory.getLogger(PrivateFolder.class)
          .warn("{} is not private to this user, so {} is used; delete both", folder, substitute);
    }
    return substitute;
  }

  /** Creates an empty file with a fresh name, without the cost of starting a secure generator. */
  static Path newFile(Path folder) throws IOException {
    String name = System.nanoTime() + "-" + ThreadLocalRandom.current().nextLong();
    return Files.createFile(folder.resolve(name + ".part"));
  }

  private static boolean claim(Path folder) throws IOException {
    boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    try {
      if (posix) {
        Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      } else {
        Files.createDirectory(folder);
      }
      return true;
    } catch (FileAlreadyExistsException e) {
      return Files.isDirectory(folder, NOFOLLOW_LINKS)
          && (!posix || Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS).equals(OWNER_ONLY))
          && Files.isWritable(folder)
          && isOwn(folder);
    }
  }

  /** A container's user may have no name, but it owns what it creates. */
  private static boolean isOwn(Path folder) throws IOException {
    Path probe = newFile(folder.getParent() == null ? folder : folder.getParent());
    try {
      return Files.getOwner(probe).equals(Files.getOwner(folder, NOFOLLOW_LINKS));
    } finally {
      Files.deleteIfExists(probe);
    }
  }
}
