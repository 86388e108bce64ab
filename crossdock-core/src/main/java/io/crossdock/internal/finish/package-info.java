/**
 * What turns a solution into a plan that people can follow: its doors, and tidying that is free.
 */
@NullMarked
package io.crossdock.internal.finish;

import org.jspecify.annotations.NullMarked;
