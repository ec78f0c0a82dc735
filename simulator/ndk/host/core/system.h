#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// The way from these libraries to the simulator's services. bridge.cpp leads it to Node; a C++ test leads it to itself.
namespace host {

using Bytes = std::vector<uint8_t>;
using Value = std::variant<double, std::string, Bytes>;
using Values = std::vector<Value>;

struct Reply {
  int code = 0;
  Values values;

  double number(size_t index) const { return std::get<double>(values.at(index)); }
  const std::string& text(size_t index) const { return std::get<std::string>(values.at(index)); }
};

/** Blocks until the service has answered, like a call to another process. */
Reply ask(const char* name, Values values);
void tell(const char* name, Values values);

}  // namespace host
