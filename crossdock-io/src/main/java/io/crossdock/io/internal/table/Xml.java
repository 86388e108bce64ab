package io.crossdock.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of one part of a workbook. Names go without their namespace, which is all that
 * sets a Strict file apart from a usual one.
 */
final class Xml implements Closeable {
  private static final int DEEPEST = 100;

  /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream bytes;
  private final XMLStreamReader reader;

  Xml(InputStream bytes) throws IOException {
    this.bytes = bytes;
    // The JDK's own parser, whichever the application has made its default.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    // With no DTD nothing can expand, and these limits would only count each &amp; of a long list.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      reader = factory.createXMLStreamReader(decode(bytes));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Given bytes that are not valid text, the parser would print to standard error. */
  private static Reader decode(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 3);
    byte[] mark = in.readNBytes(3);
    int first = mark.length == 0 ? 0 : Byte.toUnsignedInt(mark[0]);
    if (first != 0xEF) {
      in.unread(mark);
    }
    return new InputStreamReader(in, (first >= 0xFE ? UTF_16 : UTF_8).newDecoder());
  }

  /** Moves to the next element, and tells whether the part has one. */
  boolean next() throws IOException {
    return nextWithin("");
  }

  /** Moves to the next element, and tells whether one comes before this parent ends. */
  boolean nextWithin(String parent) throws IOException {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == START_ELEMENT || (event == END_ELEMENT && is(parent))) {
          return event == START_ELEMENT;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  String name() {
    return reader.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Returns an attribute of this element; empty if it has none. */
  String attribute(String name) {
    for (int k = 0; k < reader.getAttributeCount(); k++) {
      if (reader.getAttributeLocalName(k).equals(name)) {
        return unescape(reader.getAttributeValue(k));
      }
    }
    return "";
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equalsIgnoreCase("true");
  }

  int number(String name, int otherwise) {
    return attribute(name).isEmpty() ? otherwise : Integer.parseInt(attribute(name));
  }

  /** Reads this element, which holds only text. */
  String text() throws IOException {
    try {
      return unescape(reader.getElementText());
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Reads this element's runs of text, without the phonetic guides that are shown above them. */
  String richText() throws IOException {
    StringBuilder text = new StringBuilder();
    String parent = name();
    while (nextWithin(parent)) {
      if (is("rPh")) {
        richText();
      } else if (is("t")) {
        text.append(text());
      }
    }
    return text.toString();
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
