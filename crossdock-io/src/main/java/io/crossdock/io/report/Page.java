package io.crossdock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** Wraps a body in a document whose policy admits its own style and script, and nothing else. */
final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%s'; \
      script-src '%s'; img-src data:; base-uri 'none'; form-action 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="icon" href="data:,">
      <style>%s</style>
      </head>
      <body>
      %s
      <script>%s</script>
      </body>
      </html>
      """;

  private Page() {}

  static String around(Html body, String title) {
    String style =
        resource("page.css")
            + resource("doors.css")
            + resource("dock.css")
            + resource("print.css")
            + body.variableRules();
    String script = resource("report.js") + resource("dock.js");
    return TEMPLATE.formatted(
        hash(style), hash(script), Html.escape(title), style, body.markup(), script);
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            name + " is missing beside " + Page.class.getName() + "; keep the jar's resources");
      }
      // A browser hashes the text after it has turned CRLF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
