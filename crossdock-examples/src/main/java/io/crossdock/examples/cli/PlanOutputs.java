package io.crossdock.examples.cli;

import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanCsv;
import io.crossdock.io.PlanJson;
import io.crossdock.io.report.HtmlReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files in which a plan is wanted. */
final class PlanOutputs {
  @Option(
      names = "--out",
      paramLabel = "PLAN.json",
      description = "Write the plan here; - prints it in place of the summary.")
  private @Nullable Path json;

  @Option(
      names = "--report",
      paramLabel = "PLAN.html",
      description = "Write a self-contained report with charts.")
  private @Nullable Path report;

  @Option(names = "--doors-csv", paramLabel = "FILE", description = "Write the door schedule.")
  private @Nullable Path doors;

  @Option(names = "--moves-csv", paramLabel = "FILE", description = "Write the move list.")
  private @Nullable Path moves;

  @Option(
      names = "--routes-csv",
      paramLabel = "FILE",
      description = "Write where every pallet goes.")
  private @Nullable Path routes;

  @Option(
      names = "--workload-csv",
      paramLabel = "FILE",
      description = "Write the workload per period.")
  private @Nullable Path workload;

  @Option(
      names = "--save-day",
      paramLabel = "DAY.json",
      description = "Write the day that was planned: from lists, or after a remedy.")
  private @Nullable Path day;

  @Nullable Path json() {
    return json;
  }

  void check(FileAccess files) {
    files
        .output("--out", FileAccess.isStandardOutput(json) ? null : json)
        .output("--report", report)
        .output("--doors-csv", doors)
        .output("--moves-csv", moves)
        .output("--routes-csv", routes)
        .output("--workload-csv", workload)
        .output("--save-day", day)
        .checkOutputs();
  }

  void write(Plan plan, @Nullable Replanning previous, FileAccess files) throws IOException {
    files.write("--out", file -> PlanJson.write(plan, file));
    files.write("--report", file -> report(plan, previous).write(file));
    files.write("--doors-csv", file -> PlanCsv.write(plan, PlanCsv.Table.DOORS, file));
    files.write("--moves-csv", file -> PlanCsv.write(plan, PlanCsv.Table.MOVES, file));
    files.write("--routes-csv", file -> PlanCsv.write(plan, PlanCsv.Table.ROUTES, file));
    files.write("--workload-csv", file -> PlanCsv.write(plan, PlanCsv.Table.WORKLOAD, file));
    files.write("--save-day", file -> InstanceJson.write(plan.instance(), file));
  }

  private static HtmlReport report(Plan plan, @Nullable Replanning previous) {
    return previous == null ? HtmlReport.of(plan) : HtmlReport.of(plan).withPrevious(previous);
  }
}
