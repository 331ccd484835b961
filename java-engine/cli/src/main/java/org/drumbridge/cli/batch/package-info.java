/** Internal, and free to change: which files go where, and what the user is told. */
package org.drumbridge.cli.batch;
