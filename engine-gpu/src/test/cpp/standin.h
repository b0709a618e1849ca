// A CUDA device emulated on the CPU, strict enough that host or kernel code which a real one might forgive fails here.
//
// Environment variables:
//   STANDIN_REPORT=FILE     the counts of launches, transfers and leaks, rewritten at each synchronisation and release
//   STANDIN_DESCENDING=1    run blocks, and the threads of each, from last to first
//   STANDIN_DEVICES=N, STANDIN_DRIVER=VERSION
//   STANDIN_MEMORY=BYTES    allocations beyond this fail, though more is reported as free
//   STANDIN_FAIL_LAUNCH=N   that launch fails, and the context is lost
#pragma once
#include <cstddef>
#include <cstdint>
#include <functional>

namespace standin {

enum Status {
  OK = 0,
  INVALID_VALUE = 1,
  OUT_OF_MEMORY = 2,
  NOT_INITIALISED = 3,
  NO_DEVICE = 100,
  INVALID_DEVICE = 101,
  NO_CONTEXT = 201,
  BAD_PTX = 218,
  NOT_FOUND = 500,
  ILLEGAL_ADDRESS = 700,
  LAUNCH_FAILED = 719,
};

long setting(const char* name, long absent);

// driver.cpp
bool hasContext();
bool isStream(void* stream);
void enqueueLaunch(std::function<Status()> work);

// memory.cpp
Status allocate(uint64_t* address, size_t bytes);
Status release(uint64_t address);
bool isOnDevice(uint64_t address, size_t bytes);
void setAccessible(bool accessible);
size_t liveAllocations();

// threads.cpp
struct Dimensions {
  unsigned x, y, z;
};
struct Arguments {
  uint64_t tasks;
  int count;
  uint64_t work;
};
using Kernel = void (*)(const Arguments&);
Status runGrid(Kernel kernel, const Arguments& arguments, Dimensions grid, unsigned blockSize);
void barrier();
double shuffleDown(double value, int offset);

// kernels.cpp
Kernel findKernel(const char* name);
void spoilSharedMemory();

}  // namespace standin

extern standin::Dimensions threadIdx, blockIdx, blockDim, gridDim;
