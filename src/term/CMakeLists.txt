burnish_layer(term Boost::headers fmt::fmt PkgConfig::GMP)
