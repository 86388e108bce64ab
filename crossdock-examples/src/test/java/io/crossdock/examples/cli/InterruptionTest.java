package io.crossdock.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class InterruptionTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLetsTheCommandFinishWithItsOwnStatus() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                InterruptionTest.class.getName())
            .start();
    try (BufferedReader out = java.inputReader(UTF_8)) {
      assertThat(out.readLine()).isEqualTo("planning");
      java.toHandle().destroy();

      assertThat(out.readLine()).isEqualTo("written");
      assertThat(java.waitFor()).isEqualTo(ExitStatus.NO_PLAN_FOUND);
    } finally {
      java.destroyForcibly();
    }
  }

  /** Stands for a command that plans until it is stopped. */
  public static void main(String[] args) throws InterruptedException {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown));
    CountDownLatch stopped = new CountDownLatch(1);
    interruption.onSignal(stopped::countDown);
    System.out.println("planning");
    stopped.await();
    System.out.println("written");
    interruption.finished(ExitStatus.NO_PLAN_FOUND);
  }
}
