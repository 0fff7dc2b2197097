cmake_minimum_required(VERSION 3.20)
project(statewalk C)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes
                    -Wvla -Werror)

if(EMSCRIPTEN)
  add_compile_options(-O2)
else()
  option(STATEWALK_SANITIZE "Build with ASan and UBSan" ON)
  if(STATEWALK_SANITIZE)
    add_compile_options(-g -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
  endif()
endif()

# Each file in core/api/operations/ is one row of the table of operations.
file(GLOB operation_files CONFIGURE_DEPENDS core/api/operations/*.c)
set(operation_rows "")
foreach(file ${operation_files})
  get_filename_component(name ${file} NAME_WE)
  string(APPEND operation_rows "OPERATION(operation_${name})\n")
endforeach()
file(CONFIGURE OUTPUT generated/operation_rows.inc CONTENT "${operation_rows}")

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.c)
add_library(core STATIC ${core_sources})
target_include_directories(core PUBLIC core PRIVATE ${CMAKE_BINARY_DIR}/generated)

if(EMSCRIPTEN)
  add_executable(statewalk wasm/exports.c)
  target_link_libraries(statewalk PRIVATE core)
  set_target_properties(statewalk PROPERTIES SUFFIX .wasm)
  # Standalone: wasm/engine.ts is the only glue, so the core may not use setjmp or files.
  target_link_options(statewalk PRIVATE -O2 --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
                      -sTOTAL_STACK=4MB -sINITIAL_MEMORY=16MB -sMAXIMUM_MEMORY=512MB)
else()
  enable_testing()
  file(GLOB test_sources CONFIGURE_DEPENDS tests/core/*_test.c)
  foreach(file ${test_sources})
    get_filename_component(name ${file} NAME_WE)
    add_executable(${name} ${file} tests/core/support.c)
    target_link_libraries(${name} PRIVATE core cmocka)
    add_test(NAME ${name} COMMAND ${name})
  endforeach()
endif()
