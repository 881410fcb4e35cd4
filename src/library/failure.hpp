// The C border: within it a failure is an exception, and beyond it a status.
#pragma once

#include <burnish/burnish.h>

#include <cstring>
#include <new>
#include <stdexcept>
#include <string>
#include <string_view>

#include "term/store.hpp"

namespace burnish::library {

struct Failure : std::runtime_error {
  Failure(burnish_status code, const std::string& message)
      : std::runtime_error(message), status(code) {}
  burnish_status status;
};

inline void require(bool holds, burnish_status status, const char* message) {
  if (!holds) throw Failure(status, message);
}

// `message` may be null.
template <class Work>
burnish_status guarded(std::string* message, Work work) noexcept {
  const auto failed = [message](burnish_status status, const char* text) {
    try {
      if (message != nullptr) *message = text != nullptr ? text : burnish_status_text(status);
    } catch (const std::bad_alloc&) {
      message->clear();
    }
    return status;
  };
  try {
    work();
    return BURNISH_OK;
  } catch (const Failure& failure) {
    return failed(failure.status, failure.what());
  } catch (const Cancelled&) {
    return failed(BURNISH_ERROR_CANCELLED, nullptr);
  } catch (const std::bad_alloc&) {
    return failed(BURNISH_ERROR_MEMORY, nullptr);
  } catch (const std::length_error&) {
    return failed(BURNISH_ERROR_MEMORY, nullptr);
  } catch (const std::exception& problem) {
    return failed(BURNISH_ERROR_INTERNAL, problem.what());
  } catch (...) {
    return failed(BURNISH_ERROR_INTERNAL, nullptr);
  }
}

// Before anything can fail.
template <class Value>
void clear(Value* output) {
  if (output != nullptr) *output = Value();
}

template <class Value>
Value& required(Value* pointer) {
  require(pointer != nullptr, BURNISH_ERROR_ARGUMENT, "a pointer is null");
  return *pointer;
}

inline std::string_view text_at(const char* text, std::size_t length = BURNISH_TERMINATED) {
  if (length == 0) return {};
  required(text);
  return {text, length == BURNISH_TERMINATED ? std::strlen(text) : length};
}

}  // namespace burnish::library
