# The project of rebuilding.sh.
cmake_minimum_required(VERSION 3.20)
project(prices LANGUAGES NONE)

find_package(burnish 0.1 REQUIRED)
burnish_specialize(TARGET prices OUTPUT made/fast.pl SOURCES app.pl
  ENTRIES
    "price('[', P)"
    "price('a;b', P)"
    [=[price('"it''s" \\',
             P)]=]
    [=[price('$(HOME) $<CONFIG> ${X} @script@ `id` #', P)]=]
  DIALECT swi
  ASSERTIONS extra.pl
  PATHS parts=parts
  OPTIONS --unfold eager ${MORE_OPTIONS})
