#include "bundle/AudioThreadGuard.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <pthread.h>
#include <semaphore.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>
#include <utility>

namespace drumbridge::test {
namespace {

thread_local bool isGuarded = false;
thread_local const char* offence = nullptr;
thread_local void* callers[16];
thread_local int callerCount = 0;

void note(const char* function) {
  if (!isGuarded || offence != nullptr) return;
  offence = function;
  callerCount = backtrace(callers, sizeof callers / sizeof *callers);
}

}  // namespace

AudioThreadGuard::AudioThreadGuard() { isGuarded = true; }
AudioThreadGuard::~AudioThreadGuard() { isGuarded = false; }

std::string AudioThreadGuard::takeOffence() {
  if (offence == nullptr) return {};
  std::string text = std::exchange(offence, nullptr);
  char** names = backtrace_symbols(callers, callerCount);
  for (int i = 0; i < callerCount; ++i) text += std::string("\n") + names[i];
  std::free(names);
  return text;
}

}  // namespace drumbridge::test

// Looking a function up may allocate, so the allocator is reached by glibc's second names for it.
#define GUARD_ALLOCATOR(Result, name, parameters, arguments) \
  extern "C" Result __libc_##name parameters;                \
  extern "C" Result name parameters {                        \
    drumbridge::test::note(#name);                           \
    return __libc_##name arguments;                          \
  }

#define GUARD(Result, name, parameters, arguments)                 \
  extern "C" Result name parameters {                              \
    drumbridge::test::note(#name);                                 \
    static void* next = nullptr;                                   \
    if (next == nullptr) next = dlsym(RTLD_NEXT, #name);           \
    return reinterpret_cast<Result(*) parameters>(next) arguments; \
  }

GUARD_ALLOCATOR(void*, malloc, (size_t bytes), (bytes))
GUARD_ALLOCATOR(void*, calloc, (size_t count, size_t bytes), (count, bytes))
GUARD_ALLOCATOR(void*, realloc, (void* old, size_t bytes), (old, bytes))
GUARD_ALLOCATOR(void*, memalign, (size_t step, size_t bytes), (step, bytes))
GUARD(void*, aligned_alloc, (size_t step, size_t bytes), (step, bytes))
GUARD(int, posix_memalign, (void** result, size_t step, size_t bytes), (result, step, bytes))
GUARD(int, pthread_mutex_lock, (pthread_mutex_t * mutex), (mutex))
GUARD(int, pthread_rwlock_rdlock, (pthread_rwlock_t * lock), (lock))
GUARD(int, pthread_rwlock_wrlock, (pthread_rwlock_t * lock), (lock))
GUARD(int, pthread_spin_lock, (pthread_spinlock_t * lock), (lock))
GUARD(int, sem_wait, (sem_t * semaphore), (semaphore))
GUARD(int, nanosleep, (const timespec* length, timespec* left), (length, left))
GUARD(ssize_t, read, (int file, void* bytes, size_t count), (file, bytes, count))
GUARD(ssize_t, write, (int file, const void* bytes, size_t count), (file, bytes, count))

extern "C" void __libc_free(void*);
extern "C" void free(void* memory) {
  if (memory != nullptr) drumbridge::test::note("free");
  __libc_free(memory);
}
