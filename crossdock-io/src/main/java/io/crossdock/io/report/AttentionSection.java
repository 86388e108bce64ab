package io.crossdock.io.report;

import io.crossdock.io.report.Attention.Detail;
import java.util.List;

/** What the page opens on. */
final class AttentionSection {
  private static final int SHOWN = 3;

  private AttentionSection() {}

  static void write(PlanView view, Html html) {
    List<Attention> all = Attention.of(view.plan());
    if (all.isEmpty()) {
      html.open("p", "id", "attention", "class", "calm");
      html.element("strong", "Nothing needs attention.");
      html.text(" No pallet is left behind or overdue, and no truck is skipped, held for long,");
      html.text(" or leaves short or empty.").close();
      return;
    }
    html.section("attention", "Needs attention").open("div", "class", "concerns");
    for (Attention attention : all) {
      List<Detail> details = attention.parts();
      int shown = details.size() <= SHOWN + 1 ? details.size() : SHOWN;
      html.open("div").element("h3", attention.headline());
      list(view, details.subList(0, shown), html);
      if (shown < details.size()) {
        html.open("details").element("summary", Numbers.whole(details.size() - shown) + " more");
        list(view, details.subList(shown, details.size()), html);
        html.close();
      }
      html.close();
    }
    html.close().close();
  }

  private static void list(PlanView view, List<Detail> details, Html html) {
    html.open("ul");
    for (Detail detail : details) {
      html.open("li").text(detail.before());
      String truck = detail.truck();
      if (truck != null) {
        view.truckName(html, truck);
      }
      html.text(detail.after()).close();
    }
    html.close();
  }
}
