package io.crossdock.io.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes markup. It escapes every text and attribute value and takes no raw markup, so a name
 * cannot become part of the page. Attributes are given as name, value, name, value.
 */
final class Html {
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> openTags = new ArrayDeque<>();
  private final Set<String> rules = new TreeSet<>();

  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      out.append(' ').append(attributes[k]).append("=\"");
      out.append(escape(attributes[k + 1])).append('"');
    }
    out.append('>');
    openTags.push(tag);
    return this;
  }

  Html close() {
    out.append("</").append(openTags.pop()).append('>');
    return this;
  }

  Html text(String text) {
    out.append(escape(text));
    return this;
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Writes an element with no content. */
  Html empty(String tag, String... attributes) {
    open(tag, attributes);
    if (tag.equals("input")) {
      openTags.pop();
      return this;
    }
    return close();
  }

  /** Opens a section of the page under its heading. */
  Html section(String id, String heading) {
    return open("section", "id", id, "aria-labelledby", id + "-heading")
        .element("h2", heading, "id", id + "-heading");
  }

  /** Opens a box that scrolls on screen, a table in it and the table's body: three to close. */
  Html table(String name, String style, String... columns) {
    open("div", "class", "scroll", "role", "region", "aria-label", name, "tabindex", "0");
    open("table", "class", "list " + style).open("thead").open("tr");
    for (String column : columns) {
      element("th", column, "scope", "col");
    }
    return close().close().open("tbody");
  }

  /** Adds an entry to a legend: a swatch of the given style, and what it means. */
  Html key(String style, String meaning) {
    return open("li").empty("i", "class", "key " + style).text(meaning).close();
  }

  /**
   * Returns a class, after a space, that sets a CSS variable. The page's security policy forbids
   * style attributes, so positions go through {@link #variableRules()}.
   */
  String variable(String name, int value) {
    String style = name + "-" + value;
    rules.add("." + style + "{--" + name + ":" + value + "}");
    return " " + style;
  }

  String variableRules() {
    return String.join("", rules);
  }

  String markup() {
    return out.toString();
  }

  static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); ) {
      int c = text.codePointAt(k);
      k += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default -> safe.appendCodePoint(isShowable(c) ? c : REPLACEMENT);
      }
    }
    return safe.toString();
  }

  /** Controls hide, half a surrogate pair has no UTF-8, and overrides reverse what follows them. */
  private static boolean isShowable(int c) {
    boolean override = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return !override && !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
  }
}
