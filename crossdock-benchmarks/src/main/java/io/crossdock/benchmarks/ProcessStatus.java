package io.crossdock.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** This process as Linux counts it, native memory and native threads included. NaN elsewhere. */
final class ProcessStatus {
  private static final Path STATUS = Path.of("/proc/self/status");

  private ProcessStatus() {}

  static double peakMegabytes() throws IOException {
    return field(STATUS, "VmHWM:") / 1024;
  }

  static double megabytes() throws IOException {
    return field(STATUS, "VmRSS:") / 1024;
  }

  static double megabytes(long pid) throws IOException {
    return field(Path.of("/proc/" + pid + "/status"), "VmRSS:") / 1024;
  }

  static double threads() throws IOException {
    return field(STATUS, "Threads:");
  }

  private static double field(Path status, String name) throws IOException {
    if (!Files.exists(status)) {
      return Double.NaN;
    }
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith(name))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
        .findFirst()
        .orElse(Double.NaN);
  }
}
