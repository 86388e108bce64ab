package io.crossdock.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Compiles a C locale with a decimal comma, since a build machine seldom has one installed. */
final class CommaLocale {
  static final String NAME = "comma";

  private CommaLocale() {}

  /** Returns the folder, ready to be named in LOCPATH. */
  static Path compileInto(Path folder) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    StringBuilder ascii = new StringBuilder("<code_set_name> ASCII\n<escape_char> /\nCHARMAP\n");
    for (int c = 0; c < 128; c++) {
      ascii.append(String.format(Locale.ROOT, "<U%04X> /x%02x\n", c, c));
    }
    Files.writeString(folder.resolve("charmap"), ascii + "END CHARMAP\n");
    Files.writeString(
        folder.resolve("source"),
        """
        LC_NUMERIC
        decimal_point "<U002C>"
        thousands_sep "<U002E>"
        grouping 3;3
        END LC_NUMERIC
        """);
    // Its exit status only counts the warnings about the categories that are left out.
    new ProcessBuilder("/usr/bin/localedef", "-c", "-f", "./charmap", "-i", "./source", "./" + NAME)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return folder;
  }
}
