// Decision diagrams and the three domains against truth tables, on seeded random functions.
#include <bitset>
#include <catch2/catch.hpp>
#include <map>
#include <random>

#include "analysis/domains/groundness.hpp"
#include "term/store.hpp"

namespace burnish {
namespace {

constexpr VariableId width = 6;
using Row = unsigned;  // a bit for each variable that is true
constexpr Row rows = 1U << width;
using Table = std::bitset<rows>;

template <class Holds>
Table tabulate(Holds holds) {
  Table table;
  for (Row row = 0; row < rows; ++row) table[row] = holds(row);
  return table;
}

Table all_true(Row set) {
  return tabulate([&](Row row) { return (row & set) == set; });
}

std::vector<VariableId> members(Row set) {
  std::vector<VariableId> ids;
  for (VariableId id = 0; id < width; ++id) {
    if ((set >> id & 1U) != 0) ids.push_back(id);
  }
  return ids;
}

Propositions propositions(Row set) {
  Propositions ids;
  for (const VariableId id : members(set)) ids.insert(id);
  return ids;
}

Table some_value(const Table& table, Row set) {
  Table outside;
  for (Row row = 0; row < rows; ++row) {
    if (table[row]) outside.set(row & ~set);
  }
  return tabulate([&](Row row) { return outside.test(row & ~set); });
}

// The row whose i-th variable is the variable sources[i] of `row`.
Row gather(Row row, const std::vector<VariableId>& sources) {
  Row gathered = 0;
  for (VariableId i = 0; i < sources.size(); ++i) gathered |= (row >> sources[i] & 1U) << i;
  return gathered;
}

// The strongest function of each domain that a positive function entails.
Table best(const Pos& /*domain*/, const Table& table) { return table; }

Table best(const Def& /*domain*/, Table table) {
  for (Row left = rows; left-- > 0;) {
    for (Row right = 0; table[left] && right < rows; ++right) {
      if (table[right]) table.set(left & right);
    }
  }
  return table;
}

Table best(const EPos& /*domain*/, const Table& table) {
  Table kept = ~Table();
  for (VariableId id = 0; id < width; ++id) {
    for (VariableId other = 0; other <= id; ++other) {
      const Table claim = ~(all_true(1U << id) ^ all_true(other == id ? 0 : 1U << other));
      if ((table & ~claim).none()) kept &= claim;
    }
  }
  return kept;
}

// Values, each with the table that it should have, made from one another by random operations.
template <class D>
class Trial {
  using Value = typename D::Value;
  struct Sample {
    Value value;
    Table table = ~Table();
  };

 public:
  Trial(unsigned seed, D domain) : random_(seed), domain_(std::move(domain)) {}

  void check_exact() {
    std::map<unsigned long long, Value> by_meaning;
    run([&](Sample& made, const Sample& other) {
      made.table = best(domain_, made.table);
      REQUIRE(table_of(made.value) == made.table);
      const Value& first = by_meaning.try_emplace(made.table.to_ullong(), made.value).first->second;
      REQUIRE((first == made.value && domain_.hash(first) == domain_.hash(made.value)));
      Value joined = other.value;
      REQUIRE(domain_.join(joined, made.value) == (made.table & ~other.table).any());
    });
    REQUIRE(domain_.widenings() == 0);
  }

  std::size_t check_sound() {
    run([&](const Sample& made, const Sample& /*other*/) {
      REQUIRE((made.table & ~table_of(made.value)).none());
    });
    return domain_.widenings();
  }

 private:
  unsigned below(std::size_t count) { return random_() % count; }
  Row some_variables() {
    Row set = 0;
    for (unsigned count = below(12) == 0 ? 0 : 1 + below(3); count > 0; --count) {
      set |= 1U << below(width);
    }
    return set;
  }
  std::vector<VariableId> some_arguments() {
    std::vector<VariableId> ids = members(rows - 1);
    for (VariableId id = 1; id < width; ++id) std::swap(ids[id], ids[below(id + 1)]);
    ids.resize(width - below(3));
    return ids;
  }
  Term term_of(Row set) {
    std::vector<Term> variables;
    for (const VariableId id : members(set)) variables.push_back(Term::variable(id));
    return store_.list(variables);
  }

  template <class Check>
  void run(Check check) {
    std::vector<Sample> samples(1);
    for (int step = 0; step < 80; ++step) {
      Sample made = samples[below(2) == 0 ? samples.size() - 1 : below(samples.size())];
      const Sample other = samples[below(samples.size())];
      change(made, other);
      check(made, other);
      samples.push_back(std::move(made));
    }
  }

  void change(Sample& sample, const Sample& other) {
    const Row set = some_variables();
    const unsigned choice = below(12);
    if (choice < 3) {
      const Row whole = some_variables();
      domain_.cover(sample.value, term_of(set), term_of(whole));
      sample.table &= ~all_true(whole) | all_true(set);
    } else if (choice < 5) {
      const VariableId id = below(width);
      REQUIRE(domain_.unify(sample.value, Term::variable(id), term_of(set)));
      sample.table &= ~(all_true(1U << id) ^ all_true(set));
    } else if (choice < 9) {
      domain_.join(sample.value, other.value);
      sample.table |= other.table;
    } else if (choice == 9) {
      domain_.forget(sample.value, members(set));
      sample.table = some_value(sample.table, set);
    } else if (choice == 10) {
      sample = projected(sample, some_arguments());
    } else {
      const std::vector<VariableId> arguments = some_arguments();
      const Sample success = projected(other, members((1U << arguments.size()) - 1));
      REQUIRE(domain_.extend(sample.value, arguments, success.value));
      sample.table &= tabulate([&](Row row) { return success.table[gather(row, arguments)]; });
    }
  }

  Sample projected(const Sample& sample, const std::vector<VariableId>& arguments) {
    Table images;
    for (Row row = 0; row < rows; ++row) {
      if (sample.table[row]) images.set(gather(row, arguments));
    }
    return {domain_.project(sample.value, arguments),
            some_value(images, rows - (1U << arguments.size()))};
  }

  // Reads the representation, and uses none of the domain's operations.
  Table table_of(const Value& value) {
    return tabulate([&](Row row) {
      const Propositions truths = propositions(row);
      for (VariableId id = 0; id < width; ++id) {
        const VariableId leader = value.classes.leader(id);
        if (truths.contains(id) != (leader == constant_true || truths.contains(leader))) {
          return false;
        }
      }
      return domain_.logic().holds(value.dependencies, truths);
    });
  }

  std::mt19937 random_;
  Store store_;
  D domain_;
};

Bdd diagram_of(BddTable& diagrams, const Table& table) {
  Bdd function = Bdd::never;
  for (Row row = 0; row < rows; ++row) {
    if (!table[row]) continue;
    function =
        diagrams.disjunction(function, diagrams.cube({propositions(row), propositions(~row)}));
  }
  return function;
}

std::vector<Cube> primes_of(const Table& table) {
  const auto is_implicant = [&](Row tested, Row values) {
    return tabulate([&](Row row) { return ((row ^ values) & tested) != 0 || table[row]; }).all();
  };
  std::vector<Cube> primes;
  for (Row tested = 0; tested < rows; ++tested) {
    for (Row values = 0; values < rows; ++values) {
      if ((values & ~tested) != 0 || !is_implicant(tested, values)) continue;
      const auto is_needless = [&](VariableId id) {
        return is_implicant(tested ^ 1U << id, values);
      };
      if (std::ranges::any_of(members(tested), is_needless)) continue;
      primes.push_back({propositions(values), propositions(tested & ~values)});
    }
  }
  std::sort(primes.begin(), primes.end());
  return primes;
}

TEMPLATE_TEST_CASE("operations give the best function, in one form", "", EPos, Def, Pos) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Trial(seed, TestType()).check_exact();
  }
}

TEST_CASE("operations that exceed their budget only weaken") {
  std::size_t of_def = 0;
  std::size_t of_pos = 0;
  for (unsigned seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    of_def += Trial(seed, Def(DefiniteLogic(2 + seed % 4))).check_sound();
    of_pos += Trial(seed, Pos(PositiveLogic({.steps = 4 + seed, .nodes = 200}))).check_sound();
  }
  CHECK(of_def > 0);
  CHECK(of_pos > 0);
}

TEST_CASE("decision diagrams agree with truth tables") {
  const unsigned seed = GENERATE(range(0U, 30U));
  std::mt19937_64 random(seed);
  BddTable diagrams;
  const Table left = random() | (seed % 2 == 0 ? random() : 0);
  const Table right = some_value(Table(random()) & Table(random()), 1U << seed % width);
  const Row set = random() % rows;
  const auto of = [&](const Table& table) { return diagram_of(diagrams, table); };

  CHECK(tabulate([&](Row row) { return diagrams.holds(of(left), propositions(row)); }) == left);
  CHECK(diagrams.negation(of(left)) == of(~left));
  CHECK(diagrams.conjunction(of(left), of(right)) == of(left & right));
  CHECK(diagrams.disjunction(of(left), of(right)) == of(left | right));
  CHECK(diagrams.implication(of(left), of(right)) == of(~left | right));
  CHECK(diagrams.equivalence(of(left), of(right)) == of(~(left ^ right)));
  CHECK(diagrams.entails(of(left), of(right)) == (left & ~right).none());
  CHECK(diagrams.entails(of(left & right), of(right)));
  CHECK(diagrams.exists(of(right), propositions(set)) == of(some_value(right, set)));
  CHECK(diagrams.for_all(of(left), propositions(set)) == of(~some_value(~left, set)));
  CHECK_FALSE(diagrams.support(of(right)).contains(seed % width));
  CHECK((diagrams.prime_implicants(of(left)) == primes_of(left)));

  std::vector<VariableId> images(width);
  for (VariableId& image : images) image = random() % (width + 1);
  const auto image_of = [&](VariableId id) {
    return images[id] == width ? constant_true : images[id];
  };
  CHECK(diagrams.replace(of(left), image_of) ==
        of(tabulate([&](Row row) { return left[gather(row | rows, images)]; })));
}

}  // namespace
}  // namespace burnish
