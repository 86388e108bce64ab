package io.crossdock.examples.cli;

import io.crossdock.InfeasibleException;
import io.crossdock.InvalidInputException;
import io.crossdock.ModelTooLargeException;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Remedy;
import io.crossdock.SolverException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and which failure leads to which. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_PLAN_FOUND = 4;

  private static final String LEAD = "crossdock: ";

  private ExitStatus() {}

  /** Returns the refusal of a command's arguments. */
  static InvalidInputException badUsage(String fault) {
    return new InvalidInputException(List.of(fault));
  }

  /** Tells the user what went wrong, and returns the status. Only a bug shows a stack trace. */
  static int explain(Throwable failure, Terminal terminal) {
    if (failure instanceof ParameterException usage) {
      explainUsage(usage, terminal);
      return BAD_INPUT;
    }
    if (failure instanceof InvalidInputException refusal) {
      List<String> faults = refusal.faults();
      if (faults.size() == 1) {
        terminal.error(LEAD + faults.get(0));
      } else {
        list(LEAD + faults.size() + " faults:", faults, terminal);
      }
      return BAD_INPUT;
    }
    if (failure instanceof InfeasibleException infeasible) {
      explainInfeasible(infeasible, terminal);
      return INFEASIBLE;
    }
    if (failure instanceof NoPlanFoundException) {
      return say(failure.getMessage(), NO_PLAN_FOUND, terminal);
    }
    if (failure instanceof ModelTooLargeException) {
      return say(failure.getMessage(), BAD_INPUT, terminal);
    }
    if (failure instanceof SolverException || failure instanceof IOException) {
      return say(failure.getMessage(), FAILURE, terminal);
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return say("unexpected failure: " + trace.toString().replace("\t", "  "), FAILURE, terminal);
  }

  private static void explainUsage(ParameterException usage, Terminal terminal) {
    terminal.error(LEAD + usage.getMessage());
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      terminal.error("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
    }
    terminal.error("See " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
  }

  /** Works from the parts, because a line break in the message may be part of a name. */
  private static void explainInfeasible(InfeasibleException infeasible, Terminal terminal) {
    list(LEAD + "no plan exists:", infeasible.summary(), terminal);
    Remedy remedy = infeasible.remedy().orElse(null);
    if (remedy == null) {
      terminal.error("No remedy was found; loosen a rule, or raise --time-limit to look longer.");
    } else if (remedy.isVerified()) {
      list("A plan exists if you:", remedy.summary(), terminal);
    } else {
      list("This may be enough, though no plan was found with it yet:", remedy.summary(), terminal);
    }
  }

  private static void list(String heading, List<?> items, Terminal terminal) {
    terminal.error(heading);
    items.forEach(item -> terminal.error("- " + item));
  }

  static int say(@Nullable String message, int status, Terminal terminal) {
    (LEAD + message).lines().forEach(terminal::error);
    return status;
  }
}
