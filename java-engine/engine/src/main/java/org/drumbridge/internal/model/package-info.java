/** Internal, and free to change: model files, and running them in ONNX Runtime. */
package org.drumbridge.internal.model;
