#pragma once
#include "common.cuh"

struct LevinsonTask {
  const double* lags;  // epochs + 1, for the look ahead of the last order
  Count epochs;
  double* filter;
  double* varianceAndLogDeterminant;
};

// A block to a series. Each thread updates mirrored pairs of coefficients, and adds their share of the next mismatch.
KERNEL(levinson) {
  const auto task = taskAt<LevinsonTask>(tasks, blockIdx.x);
  FOR_EACH_IN_BLOCK(j, task.epochs) task.filter[j] = j == 0;
  __syncthreads();
  double variance = task.lags[0];
  double logDeterminant = log(variance);
  double mismatch = task.lags[1];
  for (Count order = 1; order < task.epochs && variance > 0; order++) {
    const double reflection = -mismatch / variance;
    double sum = 0;
    FOR_EACH_IN_BLOCK(low, order / 2 + 1) {
      const Count high = order - low;
      const double newLow = task.filter[low] + reflection * task.filter[high];
      const double newHigh = task.filter[high] + reflection * task.filter[low];
      task.filter[low] = newLow;
      task.filter[high] = newHigh;
      sum += newLow * task.lags[high + 1] + (low < high ? newHigh * task.lags[low + 1] : 0);
    }
    mismatch = blockSum(sum);
    variance *= (1 - reflection) * (1 + reflection);
    logDeterminant += log(variance);
  }
  if (threadIdx.x == 0) {
    task.varianceAndLogDeterminant[0] = variance;
    task.varianceAndLogDeterminant[1] = logDeterminant;
  }
}
