package io.crossdock.io.report;

import io.crossdock.Plan;
import io.crossdock.Status;
import io.crossdock.Workload;

/** The head of the page: the day, and the four figures that a manager asks for first. */
final class Summary {
  private Summary() {}

  static void write(PlanView view, String title, Html html) {
    html.open("header").open("div").element("h1", title, "dir", "auto");
    html.element("p", view.times().horizon(), "class", "quiet").close();
    html.open("nav", "aria-label", "Sections");
    html.element("a", "Doors", "href", "#doors");
    html.element("a", "Workload", "href", "#workload");
    html.element("a", "Calls", "href", "#calls");
    html.element("a", "Cost", "href", "#cost").close();
    html.open("dl", "class", "figures");
    trucks(view, html);
    pallets(view.plan(), html);
    cost(view.plan(), html);
    html.close().close();
  }

  private static void trucks(PlanView view, Html html) {
    int trucks = view.plan().visits().size();
    int outside = view.outsideWish().size();
    String sides =
        Numbers.whole(view.day().inbound().size())
            + " in, "
            + Numbers.whole(view.day().outbound().size())
            + " out";
    figure(html, "Trucks", Numbers.whole(trucks), sides);
    int calls = view.isReplan() ? view.changedTrucks().size() : outside;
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

  private static void cost(Plan plan, Html html) {
    String proof = "keeps every rule";
    if (plan.status() == Status.OPTIMAL) {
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
