"""Fits the networks and exports them to ONNX. The Java renderer makes what they hear."""
