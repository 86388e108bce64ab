package io.crossdock.internal.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns models, requests and results into bytes and back, exactly, so that a solver gives the same
 * answer in either process. Both sides run the same classes, so there is no version.
 */
final class Wire {
  /** Writes a message's body or an order. */
  interface Content {
    void writeTo(DataOutputStream out) throws IOException;
  }

  private static final int ABSENT = -1;

  private Wire() {}

  static void writeModel(DataOutputStream out, LinearModel model) throws IOException {
    writeDoubles(out, model.variableLowerBounds());
    writeDoubles(out, model.variableUpperBounds());
    writeDoubles(out, model.costs());
    out.writeDouble(model.objectiveOffset());
    for (int j = 0; j < model.variableCount(); j++) {
      writeText(out, model.variableLabel(j));
      out.writeBoolean(model.isInteger(j));
    }
    writeDoubles(out, model.constraintLowerBounds());
    writeDoubles(out, model.constraintUpperBounds());
    int[] starts = model.rowStarts();
    int[] columns = model.columns();
    double[] coefficients = model.coefficients();
    for (int row = 0; row < model.constraintCount(); row++) {
      writeText(out, model.constraintLabel(row));
      out.writeInt(starts[row + 1] - starts[row]);
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        out.writeInt(columns[k]);
        out.writeDouble(coefficients[k]);
      }
    }
  }

  static LinearModel readModel(DataInputStream in) throws IOException {
    LinearModel.Builder model = LinearModel.builder();
    double[] lower = readDoubles(in);
    double[] upper = readDoubles(in);
    double[] costs = readDoubles(in);
    Expression objective = new Expression().add(in.readDouble());
    for (int j = 0; j < costs.length; j++) {
      String label = readText(in).intern();
      objective.add(
          costs[j],
          in.readBoolean()
              ? model.integer(label, lower[j], upper[j])
              : model.continuous(label, lower[j], upper[j]));
    }
    lower = readDoubles(in);
    upper = readDoubles(in);
    for (int row = 0; row < lower.length; row++) {
      String label = readText(in).intern();
      Expression sum = new Expression();
      for (int terms = in.readInt(); terms > 0; terms--) {
        Variable variable = new Variable(in.readInt());
        sum.add(in.readDouble(), variable);
      }
      model.between(label, lower[row], sum, upper[row]);
    }
    return model.minimize(objective).build();
  }

  /** Leaves out the time limit and the monitor, which each side keeps for itself. */
  static void writeRequest(DataOutputStream out, SolveRequest request) throws IOException {
    out.writeLong(request.nodeLimit().orElse(ABSENT));
    out.writeDouble(request.absoluteGap());
    out.writeInt(request.seed());
    writeOptional(out, request.start());
  }

  static SolveRequest.Builder readRequest(DataInputStream in) throws IOException {
    SolveRequest.Builder request = SolveRequest.builder();
    long nodes = in.readLong();
    if (nodes != ABSENT) {
      request.nodeLimit(nodes);
    }
    request.absoluteGap(in.readDouble()).seed(in.readInt());
    double[] start = readOptional(in);
    return start == null ? request : request.start(start);
  }

  static void writeResult(DataOutputStream out, SolveResult result) throws IOException {
    out.writeByte(result.outcome().ordinal());
    out.writeByte(result.limit().map(Enum::ordinal).orElse(ABSENT));
    writeOptional(out, result.values());
    out.writeDouble(result.bound());
  }

  static SolveResult readResult(DataInputStream in) throws IOException {
    SolveResult.Outcome outcome = SolveResult.Outcome.values()[in.readByte()];
    int limit = in.readByte();
    double[] values = readOptional(in);
    double bound = in.readDouble();
    return switch (outcome) {
      case OPTIMAL -> SolveResult.optimal(Objects.requireNonNull(values), bound);
      case INFEASIBLE -> SolveResult.infeasible();
      case UNBOUNDED -> SolveResult.unbounded();
      case FEASIBLE, UNKNOWN ->
          SolveResult.limited(SolveResult.Limit.values()[limit], values, bound);
    };
  }

  static void writeDoubles(DataOutputStream out, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  static double[] readDoubles(DataInputStream in) throws IOException {
    double[] values = new double[in.readInt()];
    byte[] bytes = new byte[Double.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static void writeOptional(DataOutputStream out, Optional<double[]> values)
      throws IOException {
    out.writeBoolean(values.isPresent());
    if (values.isPresent()) {
      writeDoubles(out, values.get());
    }
  }

  private static double @Nullable [] readOptional(DataInputStream in) throws IOException {
    return in.readBoolean() ? readDoubles(in) : null;
  }
}
