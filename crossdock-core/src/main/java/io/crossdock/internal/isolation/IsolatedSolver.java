package io.crossdock.internal.isolation;

import io.crossdock.SolverException;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.util.OptionalInt;

/** Solves in child processes, each with a new instance of another solver's class. Thread-safe. */
public final class IsolatedSolver implements Solver {
  private final String name;
  private final ProcessPool pool;

  private IsolatedSolver(Setup setup) {
    name = setup.name();
    pool = ProcessPool.of(setup);
  }

  /**
   * Returns a stand-in for a solver, which is itself never loaded. A process is started in the
   * background unless one is idle.
   *
   * @param megabytes the most memory that each process may hold
   * @throws SolverException if there is a limit, and this system does not tell what a process holds
   */
  public static IsolatedSolver of(Solver solver, OptionalInt megabytes) {
    if (megabytes.isPresent()
        && SolverProcess.megabytesOf(ProcessHandle.current().pid()).isEmpty()) {
      throw new SolverException(
          "The solver's memory can be limited only on Linux, with /proc; leave the limit out");
    }
    IsolatedSolver isolated =
        new IsolatedSolver(new Setup(solver.getClass(), solver.name(), megabytes));
    if (isolated.pool.description() != null) {
      isolated.pool.warmUp();
    }
    return isolated;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String load() {
    SolverProcess first = pool.take(() -> pool.description() != null);
    if (first != null) {
      pool.release(first, false);
    }
    String description = pool.description();
    if (description == null) {
      throw new SolverException("The wait for solver " + name + " was interrupted; load it again");
    }
    return description + ", isolated";
  }

  @Override
  public SolveResult solve(LinearModel model, SolveRequest request) {
    return new IsolatedSolve(pool, model, request).run();
  }
}
