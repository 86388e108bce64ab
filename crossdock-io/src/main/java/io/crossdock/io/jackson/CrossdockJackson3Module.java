package io.crossdock.io.jackson;

import tools.jackson.databind.module.SimpleModule;

/**
 * Does for Jackson 3 what {@link CrossdockModule} does for Jackson 2, with the same types and the
 * same JSON.
 *
 * <p>On a class path, {@code findAndAddModules()} finds it, so Spring Boot 4 needs no setup.
 * Elsewhere, add it to the mapper:
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new CrossdockJackson3Module()).build();
 * }</pre>
 */
public final class CrossdockJackson3Module extends SimpleModule {
  private static final long serialVersionUID = 1;

  /** Creates the module, for {@code MapperBuilder.addModule} or as a Spring bean. */
  public CrossdockJackson3Module() {
    super("crossdock");
    Jackson3Bindings.addTo(this);
  }
}
