// A consultation with a catalog of its own, for specializers that run one after the other.
#pragma once

#include "unfold/catalog.hpp"
#include "unfold/consultation.hpp"

namespace burnish {

// It is a base, so that the catalog is made before the consultation.
struct CatalogOwner {
  Catalog catalog;
};

class Definitions : private CatalogOwner, public Consultation {
 public:
  Definitions(Store& terms, const Program& input, const AssertionTable& table,
              const Restrictions& limits, std::vector<std::string> library_paths)
      : CatalogOwner{{terms, input, table, limits, std::move(library_paths)}},
        Consultation(catalog) {}

  const Program& program = catalog.program;
  const Scopes& scopes = catalog.scopes;
  const CallGraph& call_graph = catalog.call_graph;
  Purity& purity = own_purity();
  Library& library = catalog.library;
};

}  // namespace burnish
