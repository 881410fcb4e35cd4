#include "analysis/modular/session.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "analysis/modular/module_engine.hpp"

namespace burnish::modular {
namespace {

template <class Read, class Write, class Compute>
auto recorded(Journal& journal, Store& store, Digest history, Read read, Write write,
              Compute compute) {
  if (const std::string* bytes = journal.find(history)) {
    ArchiveReader reader(store, *bytes);
    return read(reader);
  }
  auto result = compute();
  ArchiveWriter writer;
  write(writer, result);
  journal.add(history, writer.bytes());
  return result;
}

}  // namespace

Session::Session(const Job& job, const Unit& unit, Journal& journal, Caution caution)
    : job_(job), unit_(unit), journal_(journal), caution_(caution) {}

Session::~Session() = default;

Reply Session::advance(Request request, Caution required) {
  std::sort(request.calls.begin(), request.calls.end());
  std::ranges::sort(request.answers, std::less(), &Answer::call);
  Reply reply = step(std::move(request));
  while (!includes(caution_, required & reply.encounters.affected)) {
    caution_ = caution_ | (required & reply.encounters.affected);
    Request all{calls()};
    for (Request& earlier : std::exchange(requests_, {}))
      std::ranges::move(earlier.answers, std::back_inserter(all.answers));
    release_engine();
    history_ = {};
    reply = step(std::move(all));
  }
  return reply;
}

Reply Session::step(Request request) {
  ArchiveWriter writer;
  write_request(writer, request);
  history_ = history_with("request " + writer.bytes());
  requests_.push_back(std::move(request));
  return recorded(journal_, job_.store, history_, read_reply, write_reply,
                  [&] { return engine_after(requests_.size() - 1).advance(requests_[told_++]); });
}

std::vector<CallPattern> Session::foresee() {
  const auto calls_under = [&](Guess guess) {
    ModuleEngine scout(job_, unit_, caution_, guess);
    Reply reply = scout.advance(requests_.front());
    add_counts(released_, scout.statistics());
    has_run_ = true;
    return std::move(reply.calls);
  };
  const auto common_calls = [&] {
    const std::vector<CallPattern> loose = calls_under(Guess::anything);
    const std::vector<CallPattern> tight = calls_under(Guess::ground);
    Reply common;
    std::set_intersection(loose.begin(), loose.end(), tight.begin(), tight.end(),
                          std::back_inserter(common.calls));
    return common;
  };
  return recorded(journal_, job_.store, history_with("foresee"), read_reply, write_reply,
                  common_calls)
      .calls;
}

Summary Session::finish() {
  const auto compute = [&] { return engine_after(requests_.size()).summary(); };
  Summary summary = job_.cache == nullptr ? compute()
                                          : recorded(journal_, job_.store, history_with("finish"),
                                                     read_summary, write_summary, compute);
  release_engine();
  return summary;
}

ModuleEngine& Session::engine_after(std::size_t request_count) {
  if (!engine_) {
    const Guess guess = job_.policy == SuccessPolicy::under ? Guess::failure : Guess::anything;
    engine_ = std::make_unique<ModuleEngine>(job_, unit_, caution_, guess);
    has_run_ = true;
  }
  while (told_ < request_count) engine_->advance(requests_[told_++]);
  return *engine_;
}

void Session::release_engine() {
  released_ = statistics();
  engine_.reset();
  told_ = 0;
}

Digest Session::history_with(std::string_view event) const {
  ArchiveWriter writer;
  writer.digest(history_);
  writer.number(static_cast<std::uint64_t>(caution_));
  writer.text(event);
  return digest_of(writer.bytes());
}

std::vector<CallPattern> Session::calls() const {
  std::vector<CallPattern> all;
  for (const Request& request : requests_)
    all.insert(all.end(), request.calls.begin(), request.calls.end());
  return all;
}

AnalysisStatistics Session::statistics() const {
  AnalysisStatistics total = released_;
  if (engine_) add_counts(total, engine_->statistics());
  return total;
}

}  // namespace burnish::modular
