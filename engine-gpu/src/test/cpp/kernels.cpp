// The shipped CUDA source, unchanged, compiled for the CPU.
#include <cmath>
#include <cstring>

#pragma GCC visibility push(default)
#include "standin.h"
#pragma GCC visibility pop

#define __global__
#define __device__
#define __launch_bounds__(threads, blocks)
#define __shared__ __attribute__((section("shared_memory"))) static
#define __syncthreads() standin::barrier()
#define __shfl_down_sync(mask, value, offset) standin::shuffleDown(value, offset)
#define cospi(x) cos(M_PI * (x))

struct alignas(16) double2 {
  double x, y;
};

#include "../../main/cuda/kernels.cu"

extern "C" char __start_shared_memory[], __stop_shared_memory[];

void standin::spoilSharedMemory() { memset(__start_shared_memory, 0xff, __stop_shared_memory - __start_shared_memory); }

template <void (*kernel)(const TaskRow*, int, double*)>
static void unpack(const standin::Arguments& arguments) {
  kernel(reinterpret_cast<const TaskRow*>(arguments.tasks), arguments.count, reinterpret_cast<double*>(arguments.work));
}

standin::Kernel standin::findKernel(const char* name) {
#define OFFER(kernel) \
  if (strcmp(name, #kernel) == 0) return unpack<kernel>
  OFFER(padded_copy);
  OFFER(spectral_product);
  OFFER(inner_products);
  OFFER(half_projection);
  OFFER(wavelet_products);
  OFFER(filter_products);
  OFFER(wavelet_covariance);
  OFFER(levinson);
  OFFER(kalman);
  return nullptr;
}
