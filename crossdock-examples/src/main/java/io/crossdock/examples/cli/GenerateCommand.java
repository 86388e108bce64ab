package io.crossdock.examples.cli;

import static java.util.Optional.ofNullable;

import io.crossdock.Instance;
import io.crossdock.generate.DockShape;
import io.crossdock.generate.PaperGenerator;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Make a random day. The same seed gives the same day.")
final class GenerateCommand implements Callable<Integer> {
  private enum Kind {
    SITE,
    PAPER
  }

  static final class PaperFlags {
    @Option(
        names = "--inbound-trucks",
        paramLabel = "N",
        description = "In place of half of --trucks.")
    private @Nullable Integer inboundTrucks;

    @Option(
        names = "--outbound-trucks",
        paramLabel = "N",
        description = "In place of half of --trucks.")
    private @Nullable Integer outboundTrucks;

    @Option(names = "--inbound-doors", paramLabel = "N", description = "In place of --doors.")
    private @Nullable Integer inboundDoors;

    @Option(names = "--outbound-doors", paramLabel = "N", description = "In place of --doors.")
    private @Nullable Integer outboundDoors;

    @Option(names = "--pair-limit", paramLabel = "N", description = "The paper's M (default: 4).")
    private @Nullable Integer pairLimit;

    @Option(
        names = "--capacity",
        paramLabel = "N",
        description = "Pallets per outbound truck (default: 4).")
    private @Nullable Integer capacity;
  }

  static final class SiteOnlyFlags {
    @Option(
        names = "--with",
        paramLabel = "RULE",
        split = ",",
        completionCandidates = RuleNames.class,
        description = "Rules of format 2: ${COMPLETION-CANDIDATES}.")
    private List<String> rules = new ArrayList<>();

    @Option(
        names = "--dock",
        paramLabel = "I|L",
        description = "Add travel on a dock of this shape (default with travel: I).")
    private @Nullable DockShape dock;
  }

  /** The words that {@code --with} takes: groups of rules, then single ones. */
  static final class RuleNames implements Iterable<String> {
    private final Map<String, Set<SiteRule>> rules = new LinkedHashMap<>();

    RuleNames() {
      Set<SiteRule> all = EnumSet.copyOf(SiteRule.freight());
      all.addAll(SiteRule.doors());
      rules.put("all", all);
      rules.put("freight", SiteRule.freight());
      rules.put("doors", SiteRule.doors());
      for (SiteRule rule : SiteRule.values()) {
        rules.put(word(rule.name()), Set.of(rule));
      }
    }

    Set<SiteRule> find(String name) {
      Set<SiteRule> found = rules.get(word(name));
      if (found == null) {
        throw ExitStatus.badUsage(
            "--with has \""
                + name
                + "\", which is no rule; choose from "
                + String.join(", ", this));
      }
      return found;
    }

    private static String word(String name) {
      return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Iterator<String> iterator() {
      return rules.keySet().iterator();
    }
  }

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "site|paper",
      description = "A realistic site's day (the default), or one from the paper's generator.")
  private Kind kind = Kind.SITE;

  @Option(
      names = "--trucks",
      paramLabel = "N",
      description = "Trucks of both sides together (default: 80; paper: 16).")
  private @Nullable Integer trucks;

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "The length of the horizon (default: 32; paper: 10).")
  private @Nullable Integer periods;

  @Option(
      names = "--doors",
      paramLabel = "N",
      description = "Doors on each side (default: to suit the trucks; paper: 4).")
  private @Nullable Integer doors;

  @Option(
      names = "--destinations",
      paramLabel = "N",
      description = "Destinations (default: to suit the trucks; paper: 4).")
  private @Nullable Integer destinations;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 0).")
  private long seed;

  @Mixin private DayOutput output = new DayOutput();

  @ArgGroup(validate = false, heading = "%nFor site only:%n")
  private @Nullable SiteOnlyFlags site;

  @ArgGroup(validate = false, heading = "%nFor paper only:%n")
  private @Nullable PaperFlags paper;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    output.write(kind == Kind.SITE ? siteDay() : paperDay(), new FileAccess(), terminal);
    return ExitStatus.DONE;
  }

  private Instance siteDay() {
    if (paper != null) {
      throw ExitStatus.badUsage(
          "trucks and doors by side, --pair-limit and --capacity belong to the paper's generator;"
              + " use generate paper");
    }
    SiteGenerator.Builder generator = SiteGenerator.builder();
    ofNullable(trucks).ifPresent(generator::trucks);
    ofNullable(periods).ifPresent(generator::periods);
    ofNullable(doors).ifPresent(generator::doors);
    ofNullable(destinations).ifPresent(generator::destinations);
    if (site != null) {
      site.rules.stream().map(new RuleNames()::find).forEach(generator::with);
      ofNullable(site.dock).ifPresent(generator::dock);
    }
    return generator.build().generate(seed);
  }

  private Instance paperDay() {
    if (site != null) {
      throw ExitStatus.badUsage(
          "--with and --dock belong to the site generator; use generate site");
    }
    PaperGenerator.Builder generator = PaperGenerator.builder();
    ofNullable(trucks)
        .ifPresent(all -> generator.inboundTrucks(all - all / 2).outboundTrucks(all / 2));
    ofNullable(periods).ifPresent(generator::periods);
    ofNullable(doors).ifPresent(count -> generator.inboundDoors(count).outboundDoors(count));
    ofNullable(destinations).ifPresent(generator::destinations);
    if (paper != null) {
      ofNullable(paper.inboundTrucks).ifPresent(generator::inboundTrucks);
      ofNullable(paper.outboundTrucks).ifPresent(generator::outboundTrucks);
      ofNullable(paper.inboundDoors).ifPresent(generator::inboundDoors);
      ofNullable(paper.outboundDoors).ifPresent(generator::outboundDoors);
      ofNullable(paper.pairLimit).ifPresent(generator::pairLimit);
      ofNullable(paper.capacity).ifPresent(generator::capacity);
    }
    return generator.build().generate(seed);
  }
}
