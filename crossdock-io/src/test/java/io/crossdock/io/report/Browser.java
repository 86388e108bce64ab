package io.crossdock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumDriverCommandExecutor;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;

/** An installed Chromium, and a server on loopback that hands it one page. Downloads nothing. */
final class Browser implements AutoCloseable {
  private final HttpServer server;
  private final RemoteWebDriver driver;
  private final HasCdp devTools;
  private final List<String> served = new CopyOnWriteArrayList<>();
  private volatile String page = "";

  Browser(Path profile) throws IOException {
    ChromeOptions options = new ChromeOptions().setBinary(find("chromium").orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    File executable = find("chromedriver").orElseThrow();
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(executable).build();
    // The class ChromeDriver needs Selenium Manager, which the build leaves out.
    AddHasCdp commands = new AddHasCdp();
    driver =
        new RemoteWebDriver(
            new ChromiumDriverCommandExecutor(service, commands.getAdditionalCommands()), options);
    devTools = commands.getImplementation(options, new RemoteExecuteMethod(driver));
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  static boolean isInstalled() {
    return find("chromium").isPresent() && find("chromedriver").isPresent();
  }

  /** Looks for a program where the property {@code crossdock.NAME} says, else on the PATH. */
  private static Optional<File> find(String name) {
    String given = System.getProperty("crossdock." + name);
    Stream<File> places =
        given != null
            ? Stream.of(new File(given))
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, name));
    return places.filter(file -> file.isFile() && Files.isExecutable(file.toPath())).findFirst();
  }

  RemoteWebDriver driver() {
    return driver;
  }

  void open(String html, int width) {
    driver.get("about:blank");
    media("screen");
    devTools.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    page = html;
    served.clear();
    requested();
    complaints();
    driver.get(address());
  }

  void media(String type) {
    devTools.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", type));
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  /** Returns the paths that reached the server. */
  List<String> served() {
    return List.copyOf(served);
  }

  /** Returns what the page asked any host for since the last call. */
  List<String> requested() {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      Map<String, Object> log = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
      if ("Network.requestWillBeSent".equals(dig(log, "message", "method"))) {
        addresses.add((String) dig(log, "message", "params", "request", "url"));
      }
    }
    addresses.removeIf(address -> address.startsWith("data:"));
    return addresses;
  }

  /** Returns the console's errors and warnings since the last call, policy violations included. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    server.stop(0);
    driver.quit();
  }

  private static Object dig(Object json, String... keys) {
    for (String key : keys) {
      json = ((Map<?, ?>) json).get(key);
    }
    return json;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      served.add(exchange.getRequestURI().getPath());
      byte[] body = page.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/html");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
