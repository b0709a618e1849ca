// The Haar pyramid, a block to a series. Each level follows from the last by the taps (1/2, 1, 1/2).
#pragma once
#include "common.cuh"

// Values that move between two buffers, because a level reads what other threads of the block are about to replace.
struct Pyramid {
  double* values;
  double* spare;
  Count size;

  __device__ void filter(Count step, double outer, double centre) {
    __syncthreads();
    size -= 2 * step;
    FOR_EACH_IN_BLOCK(i, size) spare[i] = outer * (values[i] + values[i + 2 * step]) + centre * values[i + step];
    double* written = spare;
    spare = values;
    values = written;
  }

  // Afterwards a thread may read its own elements at once, and those of others after a barrier.
  __device__ void climb(int level) { filter(Count(1) << (level - 1), 0.5, 1); }
};

struct WaveletProductsTask {
  const double* x;
  const double* y;
  Count epochs;
  Count levels;
  double* products;
  double* scratch;  // 4 * epochs
};

// The mean product of the wavelet coefficients of x and y at each level.
KERNEL(wavelet_products) {
  const auto task = taskAt<WaveletProductsTask>(tasks, blockIdx.x);
  const Count n = task.epochs;
  Pyramid x = {task.scratch, task.scratch + n, n - 1};
  Pyramid y = {task.scratch + 2 * n, task.scratch + 3 * n, n - 1};
  FOR_EACH_IN_BLOCK(t, n - 1) {
    x.values[t] = 0.5 * (task.x[t + 1] - task.x[t]);
    y.values[t] = 0.5 * (task.y[t + 1] - task.y[t]);
  }
  for (int level = 0; level < task.levels; level++) {
    if (level > 0) {
      x.climb(level);
      y.climb(level);
    }
    double sum = 0;
    FOR_EACH_IN_BLOCK(t, x.size) sum += x.values[t] * y.values[t];
    sum = blockSum(sum);
    if (threadIdx.x == 0) task.products[level] = sum / x.size;
  }
}

struct FilterProductsTask {
  const double* x;
  Count epochs;
  Count levels;
  double* products;
  Count levelStride;
  double* scratch;  // 2 * epochs
};

__device__ inline double heldAtEnds(const Pyramid& sums, Count i) {
  return sums.values[i < 0 ? 0 : i < sums.size ? i : sums.size - 1];
}

// H'Hx / M at each level, as a second difference of the running sum of the coefficients.
KERNEL(filter_products) {
  const auto task = taskAt<FilterProductsTask>(tasks, blockIdx.x);
  Pyramid sums = {task.scratch, task.scratch + task.epochs, task.epochs};
  FOR_EACH_IN_BLOCK(t, task.epochs) sums.values[t] = task.x[t];
  for (int level = 0; level < task.levels; level++) {
    if (level > 0) sums.climb(level);
    __syncthreads();
    const Count half = Count(1) << level;
    const double scale = 0.25 / half / (sums.size - 1);
    FOR_EACH_IN_BLOCK(t, task.epochs) {
      const double outer = heldAtEnds(sums, t + 1) + heldAtEnds(sums, t + 1 - 2 * half);
      task.products[level * task.levelStride + t] = scale * (2 * heldAtEnds(sums, t + 1 - half) - outer);
    }
  }
}

struct CovarianceTask {
  const double* autocovariance;
  Count epochs;
  Count levels;
  Count level;
  double* row;      // from the diagonal on
  double* scratch;  // 4 * epochs
};

// One row of the covariance of the wavelet variances.
KERNEL(wavelet_covariance) {
  const auto task = taskAt<CovarianceTask>(tasks, blockIdx.x);
  const Count n = task.epochs;
  Pyramid lags = {task.scratch, task.scratch + 2 * n, 2 * n - 1};
  FOR_EACH_IN_BLOCK(i, lags.size) lags.values[i] = task.autocovariance[i < n ? n - 1 - i : i - n + 1];
  lags.filter(1, -0.25, 0.5);
  for (int level = 1; level <= task.level; level++) {
    lags.climb(level);
    lags.climb(level);
  }
  const Count more = n - (Count(2) << task.level) + 1;
  for (int level = task.level; level < task.levels; level++) {
    if (level > task.level) lags.climb(level);
    const Count fewer = n - (Count(2) << level) + 1;
    double sum = 0;
    FOR_EACH_IN_BLOCK(i, lags.size) {
      const Count pairs = i < fewer ? i + 1 : i < more ? fewer : lags.size - i;
      sum += pairs * lags.values[i] * lags.values[i];
    }
    sum = blockSum(sum);
    if (threadIdx.x == 0) task.row[level - task.level] = 2 * sum / fewer / more;
  }
}
