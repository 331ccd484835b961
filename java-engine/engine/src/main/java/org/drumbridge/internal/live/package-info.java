/**
 * The plugin's side of the engine. Its callers are in {@code native/src/jvm}, and find classes and
 * methods by name.
 */
package org.drumbridge.internal.live;
