package io.crossdock.io.report;

import io.crossdock.DoorPool;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.Status;
import io.crossdock.Workload;

/** The head of the page: the day, and the figures that a manager asks for first. */
final class Summary {
  private Summary() {}

  static void heading(PlanView view, String title, Html html) {
    html.open("header").open("div").element("h1", title, "dir", "auto");
    html.element("p", view.times().horizon(), "class", "quiet").close();
    html.open("nav", "aria-label", "Sections");
    html.element("a", "Doors", "href", "#doors");
    if (view.day().hasDistances()) {
      html.element("a", "Dock", "href", "#dock");
    }
    html.element("a", "Workload", "href", "#workload");
    html.element("a", "Calls", "href", "#calls");
    html.element("a", "Cost", "href", "#cost");
    html.element("button", "Print work sheets", "id", "print", "class", "needs-script");
    html.close().close();
  }

  static void figures(PlanView view, Html html) {
    html.open("dl", "class", "figures");
    trucks(view, html);
    pallets(view.plan(), html);
    view.plan().travelDistance().ifPresent(travel -> travel(view.plan(), travel, html));
    cost(view.plan(), html);
    html.close();
  }

  private static void trucks(PlanView view, Html html) {
    int trucks = view.plan().visits().size();
    int outside = view.outsideWish().size();
    long inbound =
        view.plan().visits().stream().filter(v -> v.truck().side() == DoorPool.INBOUND).count();
    int skipped = view.day().trucks().size() - trucks;
    String sides =
        Numbers.whole(inbound)
            + " in, "
            + Numbers.whole(trucks - inbound)
            + " out"
            + (skipped == 0 ? "" : "; " + Numbers.whole(skipped) + " more skipped");
    figure(html, "Trucks", Numbers.whole(trucks), sides);
    int calls = view.isReplan() ? view.changedTrucks().size() : outside + skipped;
    String why =
        view.isReplan()
            ? "changed since the previous plan"
            : Numbers.whole(trucks - outside) + " within their wish";
    figure(html, "Carriers to call", Numbers.whole(calls), why);
  }

  private static void pallets(Plan plan, Html html) {
    long direct = plan.workload().stream().mapToLong(Workload::direct).sum();
    long stored = plan.workload().stream().mapToLong(Workload::toStorage).sum();
    figure(
        html,
        "Pallets moved direct",
        Numbers.whole(direct),
        Numbers.whole(stored) + " put in storage");
  }

  private static void travel(Plan plan, double travel, Html html) {
    long pallets =
        plan.routes().stream()
            .filter(r -> r.from().isPresent() || r.to().isPresent())
            .mapToLong(Route::pallets)
            .sum();
    String mean = Numbers.amount(Math.round(10 * travel / Math.max(1, pallets)) / 10.0);
    figure(html, "Travel", Numbers.amount(travel), mean + " for each pallet moved");
  }

  private static void cost(Plan plan, Html html) {
    Revision revision = plan.revision().orElse(null);
    String proof = "keeps every rule";
    if (revision != null) {
      double sum = plan.objective() + revision.changeCost();
      if (revision.status() == Status.OPTIMAL) {
        proof = "no cheaper replan exists";
      } else if (revision.bound() > 0 && revision.bound() < sum) {
        proof = "a replan could save at most " + Numbers.gap(sum, revision.bound());
      }
    } else if (plan.status() == Status.OPTIMAL) {
      proof = "proven optimal";
    } else if (plan.bound().orElse(0) > 0) {
      proof = "no plan costs less than " + Numbers.bound(plan.bound().getAsDouble());
    }
    figure(html, "Cost", Numbers.amount(plan.objective()), proof);
  }

  private static void figure(Html html, String name, String value, String remark) {
    html.open("div").element("dt", name).element("dd", value, "class", "value");
    html.element("dd", remark, "class", "quiet").close();
  }
}
