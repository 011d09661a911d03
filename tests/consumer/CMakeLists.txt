# A user's project. With ISINGTC_GIT_URL it fetches isingtc; otherwise it finds an installed one.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(ISINGTC_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(isingtc GIT_REPOSITORY ${ISINGTC_GIT_URL} GIT_TAG ${ISINGTC_GIT_TAG})
  FetchContent_MakeAvailable(isingtc)
else()
  find_package(isingtc 2 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE isingtc::isingtc)
