/** Each limit and each price, declared once, and the ledger that books a plan against them. */
@NullMarked
package io.crossdock.internal.rules;

import org.jspecify.annotations.NullMarked;
