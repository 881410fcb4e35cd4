// The page holds the program only as JSON, and its script makes only text nodes of that.
#include "api/html_report.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/html/page.hpp"

namespace burnish {
namespace {

using PageData = nlohmann::json;

struct Stretch {
  std::size_t offset;
  std::size_t length;
  std::size_t index;
};

// A piece is plain text, or the text of a sentence with its index. So the page needs no offsets,
// which here count bytes and there UTF-16 units.
PageData listing(const std::string& name, std::string_view text, std::vector<Stretch> stretches) {
  std::ranges::sort(stretches, {}, &Stretch::offset);
  PageData pieces = PageData::array();
  std::size_t done = 0;
  for (const auto& [offset, length, index] : stretches) {
    if (offset < done) continue;
    if (offset > done) pieces.push_back(text.substr(done, offset - done));
    pieces.push_back({text.substr(offset, length), index});
    done = offset + length;
  }
  pieces.push_back(text.substr(done));
  return {{"name", name}, {"pieces", std::move(pieces)}};
}

PageData source_listings(const ResidualTrace& trace) {
  std::vector<std::vector<Stretch>> stretches(trace.files.size());
  for (std::size_t i = 0; i < trace.places.size(); ++i)
    stretches[trace.places[i].file].push_back({trace.places[i].offset, trace.places[i].length, i});
  PageData listings = PageData::array();
  for (std::size_t i = 0; i < trace.files.size(); ++i)
    listings.push_back(listing(trace.files[i].name, trace.files[i].text, std::move(stretches[i])));
  return listings;
}

PageData residual_listings(const SpecializeResult& result) {
  const auto& sentences = result.trace.sentences;
  std::vector<std::vector<Stretch>> stretches(std::max<std::size_t>(1, result.modules.size()));
  for (std::size_t i = 0; i < sentences.size(); ++i)
    stretches[sentences[i].text].push_back({sentences[i].offset, sentences[i].length, i});
  PageData listings = PageData::array();
  if (result.modules.empty()) listings.push_back(listing("", result.text, stretches[0]));
  for (std::size_t i = 0; i < result.modules.size(); ++i)
    listings.push_back(listing(result.modules[i].file_name, result.modules[i].text, stretches[i]));
  return listings;
}

template <class Value>
PageData or_null(const std::optional<Value>& value) {
  return value ? PageData(*value) : PageData();
}

template <class Row, class Convert>
PageData converted(const std::vector<Row>& rows, Convert convert) {
  PageData all = PageData::array();
  for (const Row& row : rows) all.push_back(convert(row));
  return all;
}

PageData stop_data(const ResidualTrace::Stop& stop) {
  return {{"goal", stop.goal},
          {"kind", stop.kind},
          {"reason", stop.reason},
          {"earlier", stop.earlier},
          {"later", stop.later},
          {"place", or_null(stop.place)},
          {"callee", or_null(stop.callee)}};
}

PageData goal_data(const ResidualTrace::Goal& goal) {
  return {{"text", goal.text},
          {"module", goal.module},
          {"call", goal.call},
          {"success", or_null(goal.success)},
          {"parent", or_null(goal.parent)},
          {"places", goal.places},
          {"stops", converted(goal.stops, stop_data)}};
}

PageData remark_data(const Explanation& explanation) {
  return {{"kind", explanation.note.code},
          {"message", explanation.note.message},
          {"file", explanation.note.file},
          {"line", explanation.note.line},
          {"advice", explanation.advice}};
}

PageData page_data(const SpecializeResult& result) {
  const ResidualTrace& trace = result.trace;
  const auto place = [](const auto& one) { return PageData::array({one.file, one.line}); };
  const auto origins = [](const auto& one) {
    return PageData{{"places", one.places}, {"goals", one.goals}};
  };
  return {{"sources", source_listings(trace)},
          {"residuals", residual_listings(result)},
          {"places", converted(trace.places, place)},
          {"origins", converted(trace.origins, origins)},
          {"sentences", converted(trace.sentences, [](const auto& one) { return one.origins; })},
          {"goals", converted(trace.goals, goal_data)},
          {"remarks", converted(trace.explanations, remark_data)}};
}

}  // namespace

std::string html_report(const SpecializeResult& result) {
  std::string page(page_before_data);
  // Without a `<`, nothing can end the script element or start a comment in it.
  for (const char byte :
       page_data(result).dump(-1, ' ', false, PageData::error_handler_t::replace)) {
    if (byte == '<') {
      page += "\\u003c";
    } else {
      page += byte;
    }
  }
  return page.append(page_after_data);
}

}  // namespace burnish
