/** From slots and transfers to doors and a schedule. */
@NullMarked
package io.crossdock.internal.doors;

import org.jspecify.annotations.NullMarked;
