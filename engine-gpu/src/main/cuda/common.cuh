#pragma once

constexpr int BLOCK = 128;
constexpr int WARP = 32;

using Count = long long;

struct TaskRow {
  Count words[10];
};

// `work` is scratch memory of the launch, for kernels that give each thread a task.
#define KERNEL(name) \
  extern "C" __global__ void __launch_bounds__(BLOCK, 1) name(const TaskRow* tasks, int count, double* work)

template <class Task>
__device__ inline Task taskAt(const TaskRow* tasks, int index) {
  static_assert(sizeof(Task) <= sizeof(TaskRow), "a task must fit its row");
  return *reinterpret_cast<const Task*>(tasks + index);
}

// Neighbouring threads take neighbouring elements, across all blocks of a task.
#define FOR_EACH_IN_GRID(i, end) for (Count i = blockIdx.y * BLOCK + threadIdx.x; i < (end); i += gridDim.y * BLOCK)
#define FOR_EACH_IN_BLOCK(i, end) for (Count i = threadIdx.x; i < (end); i += BLOCK)

// Gives every thread the sum, in an order that does not depend on the batch. It is a barrier too.
__device__ double blockSum(double value) {
  __shared__ double ofWarps[BLOCK / WARP];
  for (int offset = WARP / 2; offset > 0; offset /= 2) value += __shfl_down_sync(0xffffffff, value, offset);
  if (threadIdx.x % WARP == 0) ofWarps[threadIdx.x / WARP] = value;
  __syncthreads();
  double sum = 0;
  for (int warp = 0; warp < BLOCK / WARP; warp++) sum += ofWarps[warp];
  __syncthreads();
  return sum;
}
