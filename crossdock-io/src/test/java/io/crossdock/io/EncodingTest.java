package io.crossdock.io;

import static io.crossdock.io.Fixtures.DAY;
import static io.crossdock.io.Fixtures.faults;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static InputStream bytes(String text, Charset charset) {
    return new ByteArrayInputStream(text.getBytes(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void jsonAndCsvReadAlikeInEachEncoding(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Instance site = InstanceJson.readSite(Path.of("../samples/site.json"));
    Instance fromJson = InstanceJson.read(bytes(mark + sample("day.json"), charset));
    Instance fromCsv =
        InstanceCsv.forSite(site)
            .read(
                bytes(mark + sample("trucks.csv"), charset),
                bytes(mark + sample("loads.csv"), charset));

    assertThat(fromJson.destinations()).contains("Nîmes", "Cœur d’Alène €");
    assertThat(fromCsv).isEqualTo(fromJson);
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("../samples", name))
        .replace("Nice", "Cœur d’Alène €")
        .replace("\n", "\r\n");
  }

  @Test
  void aCharacterMayStraddleTheBuffer() throws IOException {
    String day = DAY.replace("Nîmes", "🚚é");
    for (int padding = 7880; padding < 7940; padding++) {
      assertThat(InstanceJson.read(bytes(" ".repeat(padding) + day, UTF_8)).initialStock())
          .containsOnlyKeys("🚚é");
    }
  }

  @Test
  void mixedEncodingsAreRefusedWithTheLine() {
    String utf8AsLatin = new String(DAY.getBytes(UTF_8), ISO_8859_1);

    assertThat(faults(() -> InstanceJson.read(bytes(utf8AsLatin.replace("O1", "Ö1"), ISO_8859_1))))
        .singleElement()
        .asString()
        .startsWith("line 19: this line is not UTF-8");
    assertThat(
            faults(
                () -> InstanceJson.read(bytes(utf8AsLatin.replace("Paris", "Pâris"), ISO_8859_1))))
        .last()
        .asString()
        .startsWith("line 5: this line is not UTF-8");
  }

  @Test
  void aStrayByteFarDownAListKeepsItsMessage() {
    String trucks = "id,direction,from,to\nÃ©,in,7:00,8:00" + "\n".repeat(60_000) + "é";
    InstanceCsv reader = InstanceCsv.forSite(Fixtures.day());

    assertThat(faults(() -> reader.read(bytes(trucks, ISO_8859_1), bytes("", UTF_8))))
        .singleElement()
        .asString()
        .startsWith("truck list line 60002: this line is not UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Москва", "UTF-32LE, Lyon", "UTF-32BE, Lyon"})
  void anotherEncodingIsRefused(Charset charset, String name) {
    assertThat(faults(() -> InstanceJson.read(bytes(DAY.replace("Nîmes", name), charset))))
        .singleElement()
        .asString()
        .contains("save the file as UTF-8");
  }

  @Test
  void aCodePageWhoseBytesLookLikeSignsIsRefused() {
    assertThat(
            faults(() -> InstanceJson.read(bytes("{\"zone\": \"矾跌搐充\"}", Charset.forName("GBK")))))
        .singleElement()
        .asString()
        .contains("save the file as UTF-8");
  }

  @Test
  void aWorkbookIsNamedAsSuch() {
    assertThat(faults(() -> InstanceJson.read(bytes("PK\3\4....", UTF_8))))
        .singleElement()
        .asString()
        .contains("workbook");
  }
}
