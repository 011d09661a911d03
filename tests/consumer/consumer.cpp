#include <iostream>
#include <isingtc/isingtc.hpp>

int main() {
  isingtc::Options options;
  options.method = isingtc::Method::paper;
  const auto tc = isingtc::critical_temperature(0.5, 0.125, 1, options).tc;
  const auto jx = isingtc::interchain_coupling(tc.value, 1, 0.25, options).jx;
  std::cout << tc.decimal << ' ' << jx.value << '\n';
}
