package io.crossdock.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@EnabledIf(
    value = "io.crossdock.io.report.Browser#isInstalled",
    disabledReason = "needs chromium and chromedriver on the PATH")
@Tag("slow")
class ReportBrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 320;
  private static final int PAPER = 700;
  private static final HtmlReport REPLAN =
      HtmlReport.of(Plans.replanned()).withPrevious(Plans.announced());
  private static final HtmlReport HOSTILE =
      HtmlReport.of(Plans.hostile()).withPrevious(Plans.announced()).withTitle(Plans.HOSTILE);

  private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path profile) throws IOException {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void barsWishesAndTheNowLineStandAtTheirTimes() {
    browser.open(REPLAN.render(), DESKTOP);
    Rectangle lane = one("tbody .lane").getRect();
    double period = lane.width / 8.0;
    Rectangle slot = bar("I2").getRect();
    Rectangle wish = bar("I2").findElement(By.xpath("../i[last()]")).getRect();
    String now = "getComputedStyle(document.querySelector('tbody .lane'), '::after').width";

    assertThat((slot.x - lane.x) / period).isCloseTo(4, within(0.05));
    assertThat(slot.width / period).isCloseTo(2, within(0.05));
    assertThat((wish.x - lane.x) / period).isCloseTo(2, within(0.05));
    assertThat(wish.width / period).isCloseTo(2, within(0.05));
    assertThat(number("parseFloat(" + now + ")") / period).isCloseTo(3, within(0.05));
  }

  @Test
  void clickingATruckShowsWhereItsPalletsGo() {
    browser.open(REPLAN.render(), DESKTOP);

    bar("I1").click();
    assertThat(texts("#details tbody tr"))
        .containsExactly("08:00 storage Nice 13", "08:30 O1 Lyon 20");
    assertThat(texts(".partner bdi")).containsExactly("O1");

    one("#details .pick").click();
    assertThat(texts(".selected bdi")).containsExactly("O1");
    assertThat(texts("#details tbody tr")).containsExactly("08:30 I1 IN-1 20");

    one(".changes .pick").click();
    assertThat(one("#details").getText()).contains("I2", "leaves 1 h late", "09:30–11:00 at IN-1");

    one("#clear").click();
    assertThat(texts(".selected, .partner, #details *, #links *")).isEmpty();
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void theKeyboardReachesEveryDoor() {
    browser.open(REPLAN.render(), DESKTOP);
    one("#find").click();

    press(Keys.TAB, Keys.ARROW_RIGHT, Keys.ENTER);
    assertThat(one("#details").getText()).contains("I10", "It moves no pallets");

    press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.SPACE);
    assertThat(texts("#details tbody tr")).containsExactly("10:30 I2 IN-2 10", "11:00 storage 10");

    press(Keys.ESCAPE);
    assertThat(texts(".selected")).isEmpty();
  }

  @Test
  void searchFindsOneOfAThousandTrucksAndBringsItIntoView() {
    browser.open(HtmlReport.of(Plans.large(1000)).render(), PHONE);

    one("#find").sendKeys("o49");
    assertThat(texts("#details h3")).containsExactly("O49");
    assertThat(one("#found").getText()).startsWith("1 of 11");

    press(Keys.ENTER);
    assertThat(texts("#details h3")).containsExactly("O490");
    Rectangle frame = one("#chart").getRect();
    Rectangle bar = one(".selected .slot").getRect();
    assertThat(bar.x).isBetween(frame.x, frame.x + frame.width - bar.width);
    assertThat(bar.y).isBetween(frame.y, frame.y + frame.height - bar.height);
    assertThat(overflow("html")).isZero();

    press("x");
    assertThat(one("#found").getText()).isEqualTo("No such truck");
    assertThat(texts(".selected")).isEmpty();
  }

  @Test
  void namesStayTextAndNoRequestLeavesThePage() {
    browser.open(HOSTILE.render(), DESKTOP);

    one(".slot").click();

    assertThat(one("#details h3").getText()).startsWith(Plans.HOSTILE + "I1");
    assertThat(one("#details table").getText())
        .contains(Plans.HOSTILE + "O1", Plans.HOSTILE + "Lyon");
    assertThat(browser.driver().getTitle()).isEqualTo(Plans.HOSTILE.strip());
    assertThat(texts("img, script")).hasSize(1);
    assertThat(browser.requested()).containsExactly(browser.address());
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void thePolicyWouldStopMarkupThatSlippedIn() {
    String slipped = "<img src=/leak><script>document.title='ran'</script><main>";
    String page = REPLAN.render().replace("<main>", slipped);

    browser.open(page, DESKTOP);
    assertThat(browser.driver().getTitle()).isEqualTo("Dock plan");
    assertThat(browser.served()).containsExactly("/");

    browser.open(page.replace("Content-Security-Policy", "no-policy"), DESKTOP);
    assertThat(browser.driver().getTitle()).isEqualTo("ran");
    assertThat(browser.served()).contains("/leak");
    assertThat(browser.requested()).contains(browser.address() + "leak");
  }

  @Test
  void nothingOverflowsANarrowScreen() {
    for (HtmlReport report :
        List.of(
            REPLAN, HOSTILE, HtmlReport.of(Plans.empty()), HtmlReport.of(SitePlans.troubled()))) {
      browser.open(report.render(), PHONE);
      browser.driver().executeScript("document.querySelector('.slot')?.click()");

      assertThat(overflow("html, section, #panel, #calls .scroll, #floor .scroll")).isZero();
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  void onAPhoneATappedTruckAndItsMovesAreBothInSight() {
    browser.open(REPLAN.render(), PHONE);

    bar("I2").click();

    for (String part : List.of(".selected .slot", "#details tbody tr")) {
      String seen =
          """
          const part = arguments[0], box = part.getBoundingClientRect();
          return part.contains(document.elementFromPoint(box.x + 9, box.y + box.height / 2));
          """;
      assertThat(browser.driver().executeScript(seen, one(part))).as(part).isEqualTo(true);
    }
  }

  @Test
  void printHidesNoTruckInAScrollingBox() {
    browser.open(HtmlReport.of(Plans.large(200)).render(), PAPER);
    String hidden = "chart.scrollHeight - chart.clientHeight";
    assertThat(number(hidden)).isPositive();

    browser.media("print");

    assertThat(number(hidden)).isZero();
    assertThat(overflow("html, #chart")).isZero();
    assertThat(one("#panel").isDisplayed()).isFalse();
  }

  @Test
  void aTroubleLeadsToItsTruckAndShipmentsAndADoorToItsFlowsAndSheet() {
    browser.open(HtmlReport.of(SitePlans.troubled()).render(), DESKTOP);

    one("#attention .pick").click();
    assertThat(texts("#details .shipments tbody tr")).containsExactly("S3 for Lyon left behind 4");

    one("#map [data-place='1'] rect").click();
    assertThat(one("#flows").getText()).isEqualTo("Door 14: 15 pallets. 11 to 12, 4 to storage");
    assertThat(texts(".hauls .lit")).hasSize(2);

    assertThat(one(".sheet").isDisplayed()).isFalse();
    browser.media("print");
    assertThat(texts(".sheet h2")).containsExactly("Door 14", "Door 31", "Door 12 chilled");
    assertThat(one(".sheet").getCssValue("break-before")).isEqualTo("page");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void aNarrowBarKeepsThePartOfItsIdThatDiffers() {
    browser.open(HtmlReport.of(SitePlans.hall(12)).render(), DESKTOP);
    WebElement bar = bar("IN-CARRIER-20260302-4007-NORTH-HUB");
    WebElement kept = bar.findElement(By.cssSelector("bdi b"));
    Rectangle frame = bar.getRect();

    assertThat(overflow(".slot bdi span")).isPositive();
    assertThat(kept.getText()).isEqualTo("4007");
    assertThat(kept.getRect().x).isBetween(frame.x, frame.x + frame.width - kept.getRect().width);
  }

  private static double overflow(String selector) {
    return number(
        "Math.max(...[...document.querySelectorAll('%s')].map(e => e.scrollWidth - e.clientWidth))"
            .formatted(selector));
  }

  private static double number(String expression) {
    return ((Number) browser.driver().executeScript("return " + expression)).doubleValue();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser.driver()).sendKeys(keys).perform();
  }

  private static WebElement bar(String id) {
    return one(".slot[title^='" + id + ":']");
  }

  private static WebElement one(String selector) {
    return browser.driver().findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.driver().findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getText().replace('\n', ' '))
        .toList();
  }
}
