// Signals by name, through VPI.
#pragma once

#include <sv_vpi_user.h>

#include "named_signals.h"

namespace pinstep {

class IcarusSignals final : public Signals {
 public:
  static vpiHandle find(const std::string& name) {
    const std::string path = "pinstep_bench.pinstep_board." + name;
    const vpiHandle handle = vpi_handle_by_name(path.c_str(), nullptr);
    switch (handle == nullptr ? vpiUndefined : vpi_get(vpiType, handle)) {
      case vpiNet:
      case vpiReg:
      case vpiIntegerVar:
      case vpiMemoryWord:
      case vpiParameter:
      case vpiBitVar:
      case vpiByteVar:
      case vpiShortIntVar:
      case vpiIntVar:
      case vpiLongIntVar:
        return handle;
      default:
        throw missing(name);
    }
  }

  std::string read(const std::string& name) override {
    s_vpi_value value{};
    value.format = vpiBinStrVal;
    vpi_get_value(find(name), &value);
    return value.value.str;
  }

  void write(const std::string& name, const std::string& bits) override {
    const vpiHandle handle = find(name);
    if (vpi_get(vpiType, handle) == vpiParameter) {
      throw std::invalid_argument(name + " is a constant");
    }
    std::string text = bits;
    s_vpi_value value{};
    value.format = vpiBinStrVal;
    value.value.str = text.data();
    vpi_put_value(handle, &value, nullptr, vpiNoDelay);
  }
};

}  // namespace pinstep
