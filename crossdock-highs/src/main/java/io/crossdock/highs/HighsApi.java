package io.crossdock.highs;

import com.sun.jna.Callback;

/** The calls of {@code highs_c_api.h} that are used, less their prefix. A pointer is a long. */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROW_WISE = 2;
  static final int MINIMIZE = 1;
  static final int SOLUTION_FEASIBLE = 2;

  static final int STATUS_OPTIMAL = 7;
  static final int STATUS_INFEASIBLE = 8;
  static final int STATUS_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int STATUS_UNBOUNDED = 10;
  static final int STATUS_TIME_LIMIT = 13;
  static final int STATUS_UNKNOWN = 15;
  static final int STATUS_SOLUTION_LIMIT = 16;
  static final int STATUS_INTERRUPT = 17;
  static final int STATUS_MEMORY_LIMIT = 18;

  static final int ON_LOG = 0;
  static final int ON_SIMPLEX_INTERRUPT = 1;
  static final int ON_IPM_INTERRUPT = 2;
  static final int ON_IMPROVING_SOLUTION = 4;
  static final int ON_MIP_INTERRUPT = 6;

  /** HiGHS's one callback, for every kind of event. */
  public interface Listener extends Callback {
    void invoke(int event, long message, long dataOut, long dataIn, long userData);
  }

  private HighsApi() {}

  static native long create();

  static native void destroy(long highs);

  static native void resetGlobalScheduler(int blocking);

  static native int setBoolOptionValue(long highs, String option, int value);

  static native int setIntOptionValue(long highs, String option, int value);

  static native int setDoubleOptionValue(long highs, String option, double value);

  static native int setStringOptionValue(long highs, String option, String value);

  static native int passMip(
      long highs,
      int columnCount,
      int rowCount,
      int nonzeroCount,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integrality);

  static native int setSolution(
      long highs, double[] columnValues, long rowValues, long columnDuals, long rowDuals);

  static native int setCallback(long highs, Listener listener, long userData);

  static native int startCallback(long highs, int event);

  static native long getCallbackDataOutItem(long dataOut, String item);

  static native int run(long highs);

  static native int getModelStatus(long highs);

  static native int getSolution(
      long highs, double[] columnValues, long columnDuals, long rowValues, long rowDuals);

  static native int getIntInfoValue(long highs, String info, int[] value);

  static native int getDoubleInfoValue(long highs, String info, double[] value);
}
