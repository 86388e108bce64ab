package com.example.wms.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Asks the application for a plan, a diff, reasons and faults, and fails on a wrong answer. */
record Requests(int port) {
  private static final String DAY =
      """
      {"periods": 8, "doors": {"inbound": 1, "outbound": 1},
       "inbound": [{"id": "I1", "wish": [0, 2], "load": {"Nîmes": 20}}],
       "outbound": [{"id": "O1", "wish": [1, 4], "destination": "Nîmes", "capacity": 20}]}
      """;

  void check() throws IOException {
    String plan = post("/plan", DAY, 200, "\"status\":\"OPTIMAL\"");
    PlanJson.parse(plan).toPlan(InstanceJson.parse(DAY));

    String late = DAY.replace("[0, 2]", "[2, 4], \"allowed\": [2, 8]");
    post(
        "/replan",
        news(late, plan),
        200,
        "\"diff\":{\"changes\":[{\"kind\":\"SLOT\",\"truck\":\"I1\"");

    String starved = DAY.replace("\"capacity\": 20", "\"capacity\": 30, \"minLoad\": 30");
    post("/plan", starved, 422, "\"reasons\":[{\"kind\":\"SUPPLY\",\"trucks\":[\"O1\"]");

    String wrong = DAY.replace("\"capacity\": 20", "\"capacity\": -1");
    String fault = "{\"kind\":\"BAD_VALUE\",\"line\":3,\"truck\":\"O1\",\"field\":\"capacity\"";
    post("/plan", wrong, 400, fault);
    post("/replan", news(wrong, plan), 400, fault);
  }

  private static String news(String day, String plan) {
    return "{\"now\": 0, \"day\": " + day + ", \"previous\": " + plan + "}";
  }

  private String post(String path, String body, int status, String expected) throws IOException {
    HttpURLConnection call =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
    call.setRequestProperty("Content-Type", "application/json");
    call.setRequestProperty("Accept", "application/json");
    call.setDoOutput(true);
    call.getOutputStream().write(body.getBytes(UTF_8));
    int got = call.getResponseCode();
    try (InputStream in = got < 400 ? call.getInputStream() : call.getErrorStream()) {
      String answer = in == null ? "" : new String(in.readAllBytes(), UTF_8);
      if (got != status || !answer.contains(expected)) {
        throw new AssertionError("expected " + status + " with " + expected + ": " + got + answer);
      }
      return answer;
    }
  }
}
