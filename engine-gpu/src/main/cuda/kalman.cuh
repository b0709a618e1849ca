// The augmented Kalman filter, a thread to each candidate of each series.
#pragma once
#include "common.cuh"

struct KalmanTask {
  // White and weighted variance; poles; loading; disturbance; initial covariance; for each carrier its first state,
  // count, and frequency and lag in half turns; then for each block of the transition its first state, size and matrix.
  const double* model;
  Count states;
  Count carriers;
  Count blocks;
  // The mask, the formal variances and then the columns, one after another.
  const double* data;
  Count epochs;
  Count columns;
  double* logDeterminantAndGram;
};

// A thread's array in the work space. The threads of a launch are interleaved, so a warp reads whole cache lines.
struct Interleaved {
  double* first;
  Count stride;

  __device__ double& operator[](int i) const { return first[i * stride]; }
  __device__ Interleaved operator+(int i) const { return {first + i * stride, stride}; }
};

// Multiplies x[0], x[step], ... by a block's matrix.
__device__ inline void mix(const double* matrix, int size, Interleaved x, int step, Interleaved scratch) {
  for (int i = 0; i < size; i++) {
    double sum = 0;
    for (int k = 0; k < size; k++) sum += matrix[i * size + k] * x[k * step];
    scratch[i] = sum;
  }
  for (int i = 0; i < size; i++) x[i * step] = scratch[i];
}

// Row i of `state` holds row i of the covariance, and then state i for each column. So does `forecast`: the covariance
// of the states with the forecast, and then each column's forecast less its observation.
KERNEL(kalman) {
  const int index = blockIdx.x * blockDim.x + threadIdx.x;
  if (index >= count) return;
  const auto task = taskAt<KalmanTask>(tasks, index);
  const int states = task.states;
  const int columns = task.columns;
  const int width = states + columns;
  const int modelSize = 2 * states + states * states;
  const Interleaved poles = {work + index, count};
  const Interleaved loading = poles + states;
  const Interleaved disturbance = loading + states;
  const Interleaved state = poles + modelSize;
  const Interleaved forecast = state + states * width;
  const Interleaved scratch = forecast + width;
  const Interleaved gram = scratch + states;
  const double* initial = task.model + 2 + modelSize;
  const double* carriers = initial + states * states;
  const double* blocks = carriers + 4 * task.carriers;
  for (int i = 0; i < modelSize; i++) poles[i] = task.model[2 + i];
  for (int i = 0; i < states; i++) {
    for (int j = 0; j < width; j++) state[i * width + j] = j < states ? initial[i * states + j] : 0;
  }
  for (int i = 0; i < columns * columns; i++) gram[i] = 0;

  double logDeterminant = 0;
  for (Count t = 0; t < task.epochs; t++) {
    for (const double* carrier = carriers; carrier < blocks; carrier += 4) {
      // Not cos, whose reduction of large angles needs local memory.
      const double factor = cospi(carrier[2] * t - carrier[3]);
      for (int i = carrier[0]; i < carrier[0] + carrier[1]; i++) loading[i] = factor * task.model[2 + states + i];
    }
    double variance = task.model[0] + task.model[1] * task.data[task.epochs + t];
    for (int j = 0; j < width; j++) {
      double sum = j < states ? 0 : -task.data[(2 + j - states) * task.epochs + t];
      for (int i = 0; i < states; i++) sum += loading[i] * state[i * width + j];
      forecast[j] = sum;
      if (j < states) variance += loading[j] * sum;
    }
    const bool observed = task.data[t] != 0;
    const double precision = observed ? 1 / variance : 0;
    if (observed) logDeterminant += log(variance);
    for (int i = 0; i < columns; i++) {
      const double weighted = precision * forecast[states + i];
      for (int k = 0; k <= i; k++) gram[i * columns + k] += weighted * forecast[states + k];
    }

    const double* block = blocks;
    for (int b = 0; b < task.blocks; b++) {
      const int first = block[0];
      const int size = block[1];
      for (int j = 0; j < width; j++) mix(block + 2, size, state + (first * width + j), width, scratch);
      for (int i = 0; i < states; i++) mix(block + 2, size, state + (i * width + first), 1, scratch);
      mix(block + 2, size, forecast + first, 1, scratch);
      block += 2 + size * size;
    }
    for (int i = 0; i < states; i++) {
      const double gain = precision * forecast[i];
      const double pole = poles[i];
      for (int j = 0; j < width; j++) {
        const double next = pole * (state[i * width + j] - gain * forecast[j]);
        state[i * width + j] = j < states ? next * poles[j] + disturbance[i * states + j] : next;
      }
    }
  }
  task.logDeterminantAndGram[0] = logDeterminant;
  for (int i = 0; i < columns; i++) {
    for (int k = 0; k < columns; k++) {
      task.logDeterminantAndGram[1 + i * columns + k] = gram[k <= i ? i * columns + k : k * columns + i];
    }
  }
}
