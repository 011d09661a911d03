# The toolchain of make test-arm: Debian's cross compiler, with qemu to run what it builds.

set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_CXX_FLAGS_INIT -Wno-psabi) # notes on how g++ before version 10 passed pairs of doubles

# src/tools/unpack-arm-libraries fills this. What has only headers is taken from this machine.
get_filename_component(unpacked ${CMAKE_CURRENT_LIST_DIR}/../../build/arm-libraries/usr ABSOLUTE)
file(GLOB own_packages /usr/lib/*-linux-gnu/cmake)
set(CMAKE_PREFIX_PATH ${unpacked} ${own_packages})
set(CMAKE_CROSSCOMPILING_EMULATOR
  qemu-aarch64 -cpu neoverse-n1 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=${unpacked}/lib/aarch64-linux-gnu)
