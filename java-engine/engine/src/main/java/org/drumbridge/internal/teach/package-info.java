/**
 * Internal, and free to change: triggering from a user's own sounds. After Mukhutdinov (2020): find
 * the onset, embed the sound, and name it by its nearest neighbours among the user's examples.
 */
package org.drumbridge.internal.teach;
