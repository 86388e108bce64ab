package io.crossdock.io.jackson;

import com.fasterxml.jackson.databind.module.SimpleModule;
import io.crossdock.CrossdockException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.io.SavedPlan;

/**
 * Has a Jackson 2 {@code ObjectMapper} read and write Crossdock's documents in their own formats,
 * alone or within the host's types, whatever the mapper's naming and inclusion settings.
 *
 * <p>It reads {@link Instance} and {@link SavedPlan}, and writes {@link Instance}, {@link Plan},
 * {@link PlanDiff} and {@link CrossdockException}. Records and enums are bound by their components
 * and names. Any other type of Crossdock's is refused, since binding it would lose fields.
 *
 * <p>Bad input throws {@link InvalidInputException}; within another type, as the cause of Jackson's
 * own exception. Warnings go to the log.
 *
 * <p>Jackson 3, which Spring Boot 4 has, ignores this module: see {@link CrossdockJackson3Module}.
 */
public final class CrossdockModule extends SimpleModule {
  private static final long serialVersionUID = 1;

  /** Creates the module, for {@code ObjectMapper.registerModule} or as a Spring bean. */
  public CrossdockModule() {
    super("crossdock");
    Jackson2Bindings.addTo(this);
  }
}
