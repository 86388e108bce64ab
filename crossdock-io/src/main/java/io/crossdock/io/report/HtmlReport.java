package io.crossdock.io.report;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.io.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plan as one HTML page that needs no other file and no network. Names appear in it only as text,
 * and the same plan always gives the same page. Immutable and thread-safe.
 *
 * <pre>{@code
 * HtmlReport.of(plan).write(Path.of("plan.html"));
 * }</pre>
 */
public final class HtmlReport {
  private final Plan plan;
  private final @Nullable PlanDiff diff;
  private final String title;

  private HtmlReport(Plan plan, @Nullable PlanDiff diff, String title) {
    this.plan = plan;
    this.diff = diff;
    this.title = title;
  }

  /** Returns the report of a plan. */
  public static HtmlReport of(Plan plan) {
    given(plan, "plan");
    return new HtmlReport(plan, null, "Dock plan");
  }

  /**
   * Returns a copy that also shows what changed since the schedule that was announced.
   *
   * @throws InvalidInputException if that schedule lists a truck more than once
   */
  public HtmlReport withPrevious(Schedule previous) {
    given(previous, "previous");
    // A schedule says nothing of shipments, so they count as unchanged.
    Set<String> docked = new HashSet<>();
    previous.dockings().forEach(docking -> docked.add(docking.truck()));
    List<String> absent =
        plan.skipped().stream().map(Truck::id).filter(id -> !docked.contains(id)).toList();
    return withPrevious(Replanning.of(previous, plan.routes(), 0).withSkipped(absent));
  }

  /**
   * Returns a copy that also shows what changed since the plan that was announced. Unlike a bare
   * schedule, that plan tells its doors' names, its skipped trucks and its shipments.
   *
   * @throws InvalidInputException if its clock is another
   */
  public HtmlReport withPrevious(Plan previous) {
    return new HtmlReport(plan, PlanDiff.between(previous, plan), title);
  }

  /**
   * Returns a copy that also shows what changed since the plan that a replan started from.
   *
   * @throws InvalidInputException if its clock is another, or it lists a truck more than once
   */
  public HtmlReport withPrevious(Replanning previous) {
    return new HtmlReport(plan, PlanDiff.between(previous, plan), title);
  }

  /** Returns a copy with this title, such as the site's name; "Dock plan" by default. */
  public HtmlReport withTitle(String text) {
    given(text, "text");
    return new HtmlReport(plan, diff, text);
  }

  /** Returns the page. Serve or save it as UTF-8. */
  public String render() {
    PlanView view = new PlanView(plan, diff);
    Html html = new Html();
    Summary.heading(view, title, html);
    html.open("main");
    AttentionSection.write(view, html);
    Summary.figures(view, html);
    new DoorSection(view, html).write();
    if (plan.instance().hasDistances()) {
      new DockSection(view, html).write();
    }
    WorkloadSection.write(view, html);
    new CallSection(view, html).write();
    new CostSection(view, html).write();
    new WorkSheets(view, title, html.close()).write();
    return Page.around(html, title);
  }

  /**
   * Writes the page atomically: the file is either complete or as it was before.
   *
   * @throws IOException if the file cannot be written
   */
  public void write(Path file) throws IOException {
    given(file, "file");
    AtomicFile.write(file, out -> out.write(render()));
  }
}
