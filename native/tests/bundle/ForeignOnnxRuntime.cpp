#include <cstdlib>

/// Stands for a host's own ONNX Runtime, of a version that our engine must never reach.
extern "C" const void* OrtGetApiBase() { std::abort(); }
