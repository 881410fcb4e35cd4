burnish_layer(api burnish_residual Threads::Threads)
