burnish_layer(api burnish_program)
