burnish_layer(term Boost::headers fmt::fmt PkgConfig::GMP Threads::Threads)
target_link_libraries(burnish_term PRIVATE TBB::tbb)
