#pragma once

#include <string>

namespace isingtc::web {

/// Text passes between the page and the module, both ways, through this.
inline std::string& shared_text() {
  static std::string text;
  return text;
}

}  // namespace isingtc::web
