#pragma once

namespace drumbridge::os {

/// Makes one loaded library call `replacement` in place of a function that it imports. The rest of
/// the process is not affected. Throws if the library's table cannot be written.
void redirectImport(void* library, const char* name, void* replacement);

}  // namespace drumbridge::os
