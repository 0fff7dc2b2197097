# Builds statewalk.wasm. It is standalone: engine.ts is the only glue, so the core may not use
# setjmp or files.

# The module is compiled for size, but for these, where long calls spend their time.
set(hot_sources
    base/arena.c base/intern.c base/text.c base/vec.c reading/cursor.c reading/tokenize.c
    kinds/fa/closure.c kinds/fa/dfa.c kinds/fa/fa.c kinds/tm/machine/run.c
    algorithms/automata/bit_subsets.c algorithms/automata/hopcroft.c algorithms/automata/subset.c
    algorithms/grammars/earley.c)
list(TRANSFORM hot_sources PREPEND ${CMAKE_SOURCE_DIR}/core/)
# No SIMD: Safari on iOS 16.4 to 17.1 accepts it and computes wrong values (WebKit bug 258302).
set(features -flto -mbulk-memory -msign-ext)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS core/*.h)
file(GLOB tables ${CMAKE_BINARY_DIR}/generated/*.inc)

# Starting emcc takes longer than compiling a file, so each call compiles many.
function(compile_together name level)
  set(folder ${CMAKE_BINARY_DIR}/objects/${name})
  file(MAKE_DIRECTORY ${folder})
  list(TRANSFORM ARGN REPLACE ".*/(.*)\\.c$" "${folder}/\\1.o" OUTPUT_VARIABLE made)
  add_custom_command(
    OUTPUT ${made}
    COMMAND ${CMAKE_C_COMPILER} -c -std=c11 ${level} ${features} ${warnings}
            -I${CMAKE_SOURCE_DIR}/core -I${CMAKE_BINARY_DIR}/generated ${ARGN}
    DEPENDS ${ARGN} ${headers} ${tables}
    WORKING_DIRECTORY ${folder}
    VERBATIM)
  set(objects ${objects} ${made} PARENT_SCOPE)
endfunction()

compile_together(hot -O3 ${hot_sources})
list(TRANSFORM core_sources REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder ${folders})
  file(GLOB sources ${folder}/*.c)
  list(REMOVE_ITEM sources ${hot_sources})
  file(RELATIVE_PATH name ${CMAKE_SOURCE_DIR} ${folder})
  compile_together(${name} -Oz ${sources})
endforeach()

add_executable(statewalk wasm/exports.c ${objects})
target_include_directories(statewalk PRIVATE core)
target_compile_options(statewalk PRIVATE -Oz ${features})
set_target_properties(statewalk PROPERTIES SUFFIX .wasm)
target_link_options(statewalk PRIVATE -Oz ${features} --no-entry -sSTANDALONE_WASM
                    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB -sINITIAL_MEMORY=16MB
                    -sMAXIMUM_MEMORY=512MB)
