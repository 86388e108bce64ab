package io.crossdock.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.SolverException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractionTest {
  private static final String PROPERTY = "crossdock.fake.library";

  @TempDir Path sources;
  @TempDir Path parent;

  @AfterEach
  void reset() {
    System.clearProperty(PROPERTY);
  }

  @Test
  void reusesASoundCopyAndReplacesADamagedOne() throws IOException {
    BundledFile file = bundle("machine code");
    Path copy = file.extractTo(parent);
    Files.setLastModifiedTime(copy, FileTime.fromMillis(1000));
    assertThat(Files.getLastModifiedTime(file.extractTo(parent)).toMillis()).isEqualTo(1000);
    for (String damage : List.of("machine", "machine cold", "")) {
      Files.writeString(copy, damage);
      assertThat(file.extractTo(parent)).hasContent("machine code");
    }
    assertThat(parent.toFile().list()).containsExactly("library");
  }

  @Test
  void leavesNothingBehindWhenTheSourceIsDamaged() throws IOException {
    BundledFile file = bundle("machine code");
    Files.writeString(sources.resolve("library"), "machine");
    assertThatThrownBy(() -> file.extractTo(parent)).hasMessageContaining("damaged");
    assertThat(parent).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void usesOnlyAFolderThatIsPrivate() throws IOException {
    Path usual = PrivateFolder.in(parent);
    assertThat(PrivateFolder.in(parent)).isEqualTo(usual);
    assertThat(permissions(usual)).isEqualTo("rwx------");

    Files.setPosixFilePermissions(usual, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path substitute = PrivateFolder.in(parent);
    assertThat(substitute).isNotEqualTo(usual);
    assertThat(permissions(substitute)).isEqualTo("rwx------");

    Files.delete(usual);
    Files.createSymbolicLink(usual, substitute);
    assertThat(PrivateFolder.in(parent)).isEqualTo(substitute);
  }

  @Test
  void takesOnlyTheAbsolutePathOfAFileAsALibrary() throws IOException {
    assertThat(NativeFiles.named("fake")).isEmpty();
    System.setProperty(PROPERTY, "pom.xml");
    assertThatThrownBy(() -> NativeFiles.named("fake")).hasMessageContaining("absolute path");
    Path library = sources.resolve("own");
    System.setProperty(PROPERTY, library.toString());
    assertThatThrownBy(() -> NativeFiles.named("fake")).hasMessageContaining("not a file");
    Files.createFile(library);
    assertThat(NativeFiles.named("fake")).contains(library);
  }

  @Test
  void namesThePropertyWhenNothingIsBundled() {
    assertThatThrownBy(() -> NativeFiles.bundled(getClass(), "fake", List.of("library")))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(Platform.current().toString(), PROPERTY);
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86-64",
    "Linux, aarch64, linux-aarch64",
    "Mac OS X, x86_64, darwin-x86-64",
    "Mac OS X, aarch64, darwin-aarch64",
    "Windows Server 2022, amd64, win32-x86-64",
    "AIX, ppc64, aix-ppc64"
  })
  void spellsPlatformsAsTheirFolders(String system, String processor, String folder) {
    assertThat(Platform.of(system, processor)).hasToString(folder);
  }

  private BundledFile bundle(String content) throws IOException {
    Path source = Files.writeString(sources.resolve("library"), content);
    return new BundledFile("library", source.toUri().toURL());
  }

  private static String permissions(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
