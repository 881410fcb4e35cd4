burnish_layer(syntax burnish_term PkgConfig::UTF8PROC)
