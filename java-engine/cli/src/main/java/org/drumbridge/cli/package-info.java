/** Internal, and free to change: the commands; only their names and options are for good. */
package org.drumbridge.cli;
