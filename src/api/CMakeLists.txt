find_package(nlohmann_json 3 REQUIRED)

burnish_layer(api burnish_residual Threads::Threads)
target_link_libraries(burnish_api PRIVATE nlohmann_json::nlohmann_json)
