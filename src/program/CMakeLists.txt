burnish_layer(program burnish_syntax)
