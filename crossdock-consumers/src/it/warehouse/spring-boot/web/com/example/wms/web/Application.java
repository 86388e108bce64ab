package com.example.wms.web;

import com.example.wms.Main;
import io.crossdock.io.jackson.CrossdockModule;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Does what {@link Main} does, and with the property {@code serve} also answers its own requests.
 * It names the parts of Spring Boot that it needs, which starts sooner than looking for them.
 */
@Import(PlanController.class)
@ImportAutoConfiguration({
  DispatcherServletAutoConfiguration.class,
  HttpMessageConvertersAutoConfiguration.class,
  JacksonAutoConfiguration.class,
  ServletWebServerFactoryAutoConfiguration.class,
  WebMvcAutoConfiguration.class
})
public class Application {
  @Bean
  CrossdockModule crossdockModule() {
    return new CrossdockModule();
  }

  public static void main(String[] arguments) throws Exception {
    Main.main(arguments);
    if (Boolean.getBoolean("serve")) {
      try (ConfigurableApplicationContext context =
          SpringApplication.run(
              Application.class, "--server.address=127.0.0.1", "--server.port=0")) {
        new Requests(((WebServerApplicationContext) context).getWebServer().getPort()).check();
      }
    }
  }
}
