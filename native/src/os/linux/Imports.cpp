#include "os/linux/Imports.h"

#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <system_error>

namespace drumbridge::os {
namespace {

// glibc has already added the load address to the entries that are pointers.
ElfW(Xword) dynamicEntry(const link_map& library, ElfW(Sxword) tag) {
  for (const ElfW(Dyn)* entry = library.l_ld; entry->d_tag != DT_NULL; ++entry) {
    if (entry->d_tag == tag) return entry->d_un.d_val;
  }
  return 0;
}

// The page stays writable: in a lazily bound library it also holds ordinary data.
void overwrite(ElfW(Addr) slot, void* value) {
  const auto pageBytes = static_cast<ElfW(Addr)>(sysconf(_SC_PAGESIZE));
  if (mprotect(reinterpret_cast<void*>(slot - slot % pageBytes), pageBytes,
               PROT_READ | PROT_WRITE) != 0) {
    throw std::system_error(errno, std::generic_category(), "mprotect");
  }
  *reinterpret_cast<void**>(slot) = value;
}

}  // namespace

void redirectImport(void* library, const char* name, void* replacement) {
  link_map* map = nullptr;
  dlinfo(library, RTLD_DI_LINKMAP, &map);
  const auto* symbols = reinterpret_cast<const ElfW(Sym)*>(dynamicEntry(*map, DT_SYMTAB));
  const auto* names = reinterpret_cast<const char*>(dynamicEntry(*map, DT_STRTAB));
  for (const auto& [tableTag, sizeTag] :
       {std::pair{DT_JMPREL, DT_PLTRELSZ}, {DT_RELA, DT_RELASZ}}) {
    const auto* table = reinterpret_cast<const ElfW(Rela)*>(dynamicEntry(*map, tableTag));
    const std::size_t count = dynamicEntry(*map, sizeTag) / sizeof *table;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t symbol = ELF64_R_SYM(table[i].r_info);
      if (symbol != 0 && std::strcmp(names + symbols[symbol].st_name, name) == 0) {
        overwrite(map->l_addr + table[i].r_offset, replacement);
      }
    }
  }
}

}  // namespace drumbridge::os
