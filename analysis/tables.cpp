#include "analysis/tables.hpp"

#include <algorithm>

#include "analysis/code.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::size_t least_rows_of_table = 256;
constexpr std::size_t most_columns_of_table = 32;

struct ColumnTest {
  std::string_view name;
  bool (Term::*holds)() const;
};
// The strongest first. A test must mean the same in every dialect, which atom([]) does not.
constexpr std::array<ColumnTest, 4> column_tests{{{"integer", &Term::is_integer},
                                                  {"number", &Term::is_number},
                                                  {"atomic", &Term::is_atomic},
                                                  {"ground", &Term::is_ground}}};

struct Column {
  VariableId variable;
  std::size_t rows = 0;  // from the first, that all give it a ground value
  std::size_t test = 0;  // that those values pass
};

class TableSurvey {
 public:
  bool add_row(const Goal& row) {
    const std::span<const Goal> goals =
        row.kind == Goal::Kind::conjunction ? std::span(row.parts) : std::span(&row, 1);
    const bool is_row = std::ranges::all_of(goals, [&](const Goal& goal) { return add(goal); });
    ++rows_;
    return is_row;
  }

  TableSummary summary(Store& store, const AssertionTable& assertions) const {
    std::vector<Term> variables;
    std::vector<Term> tests;
    for (const Column& column : columns_) {
      variables.push_back(Term::variable(column.variable));
      const Term test = store.compound(column_tests[column.test].name, {variables.back()});
      if (column.rows == rows_ && assertions.is_fixed(key_of(test))) tests.push_back(test);
    }
    return {tuple_of(store, variables), std::move(tests)};
  }

 private:
  bool add(const Goal& goal) {
    if (goal.kind == Goal::Kind::cut) return true;
    if (goal.kind != Goal::Kind::unify && goal.kind != Goal::Kind::assign) return false;
    for_each_variable(goal.term, [&](VariableId variable) { column_of(variable); });
    if (columns_.size() > most_columns_of_table) return false;
    const Term value = goal.term.arg(1);
    if (!goal.term.arg(0).is_variable() || !value.is_ground()) return true;
    Column& column = column_of(goal.term.arg(0).variable_id());
    if (column.rows == rows_) ++column.rows;
    while (!(value.*column_tests[column.test].holds)()) ++column.test;
    return true;
  }

  Column& column_of(VariableId variable) {
    const auto known = std::ranges::find(columns_, variable, &Column::variable);
    if (known != columns_.end()) return *known;
    return columns_.size() > most_columns_of_table ? columns_.back()
                                                   : columns_.emplace_back(Column{variable});
  }

  std::vector<Column> columns_;
  std::size_t rows_ = 0;
};

}  // namespace

std::optional<TableSummary> summarize_table(Store& store, const AssertionTable& assertions,
                                            const Goal& choice) {
  if (choice.parts.size() < least_rows_of_table) return std::nullopt;
  TableSurvey survey;
  for (const Goal& row : choice.parts) {
    if (!survey.add_row(row)) return std::nullopt;
  }
  return survey.summary(store, assertions);
}

}  // namespace burnish
