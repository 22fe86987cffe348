# In your own project: add_subdirectory(THIS_FOLDER), and target_link_libraries(YOUR_TARGET PRIVATE rateflow).
cmake_minimum_required(VERSION 3.13)
project(rateflow LANGUAGES C)

file(GLOB RATEFLOW_SOURCES CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/src/*.c")
add_library(rateflow STATIC ${RATEFLOW_SOURCES})
target_include_directories(rateflow PUBLIC src)
target_compile_features(rateflow PUBLIC c_std_99)
