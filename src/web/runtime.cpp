// What the compiler calls by name, and Debian's libraries for WebAssembly lack.

#include <cstdlib>
#include <exception>

extern "C" {

[[noreturn, clang::import_name("fail")]] void fail_in_page(const char* message);

// NOLINTBEGIN(bugprone-reserved-identifier)
void* __cxa_allocate_exception(std::size_t size) noexcept {
  return std::malloc(size);
}

/// Nothing can unwind here. So the page throws the message in JavaScript, and starts afresh.
void __cxa_throw(void* thrown, void* /*type*/, void* /*destructor*/) {
  fail_in_page(static_cast<const std::exception*>(thrown)->what());
}
// NOLINTEND(bugprone-reserved-identifier)
}
