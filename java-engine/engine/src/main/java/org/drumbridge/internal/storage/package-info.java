/** Internal, and free to change: writing files safely, and wording their errors. */
package org.drumbridge.internal.storage;
