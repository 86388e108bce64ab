package com.example.wms.web;

import com.example.wms.Main;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Does what {@link Main} does, and then answers its own requests. It registers no Jackson module,
 * since Spring Boot 4 must find Crossdock's by itself.
 */
@SpringBootApplication
public class Application {
  public static void main(String[] arguments) throws Exception {
    Main.main(arguments);
    try (ConfigurableApplicationContext context =
        SpringApplication.run(Application.class, "--server.address=127.0.0.1", "--server.port=0")) {
      new Requests(((WebServerApplicationContext) context).getWebServer().getPort()).check();
    }
  }
}
