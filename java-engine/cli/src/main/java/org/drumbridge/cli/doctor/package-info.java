/** Internal: the checks of {@code drumbridge doctor}. Where they look is specific to Linux. */
package org.drumbridge.cli.doctor;
