package io.crossdock.scip;

import com.sun.jna.Callback;

/** The calls of SCIP 10's C API that are used, less their prefix. A pointer is a long. */
final class ScipApi {
  static final int OKAY = 1;
  static final long EVENT_DUAL_BOUND_IMPROVED = 0x01000000L;
  static final long EVENT_BEST_SOLUTION_FOUND = 0x10000000L;

  /** The body of an event handler. */
  public interface EventListener extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }

  /** One channel of a message handler. */
  public interface MessageListener extends Callback {
    void invoke(long handler, long file, long message);
  }

  private ScipApi() {}

  static native int create(long[] scip);

  static native int free(long[] scip);

  static native int includeDefaultPlugins(long scip);

  static native int createProbBasic(long scip, String name);

  static native void messageSetErrorPrinting(long printer, long data);

  static native int messagehdlrCreate(
      long[] handler,
      int buffered,
      long fileName,
      int quiet,
      MessageListener warning,
      MessageListener dialog,
      MessageListener info,
      long free,
      long data);

  static native int messagehdlrRelease(long[] handler);

  static native int setMessagehdlr(long scip, long handler);

  static native int setBoolParam(long scip, String name, int value);

  static native int setIntParam(long scip, String name, int value);

  static native int setLongintParam(long scip, String name, long value);

  static native int setRealParam(long scip, String name, double value);

  static native int createVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int addVar(long scip, long variable);

  static native int releaseVar(long scip, long[] variable);

  static native int createConsBasicLinear(
      long scip,
      long[] constraint,
      String name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int addCons(long scip, long constraint);

  static native int releaseCons(long scip, long[] constraint);

  static native int createOrigSol(long scip, long[] solution, long heuristic);

  static native int setSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int addSolFree(long scip, long[] solution, int[] stored);

  static native int includeEventhdlrBasic(
      long scip, long[] handler, String name, String purpose, EventListener listener, long data);

  static native int transformProb(long scip);

  static native int catchEvent(long scip, long events, long handler, long data, long position);

  static native long eventGetType(long event);

  static native int solve(long scip);

  static native int interruptLP(long scip, int interrupt);

  static native int getStatus(long scip);

  static native long getBestSol(long scip);

  static native int getSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native double getDualbound(long scip);
}
