// The steps around cuFFT, and products of tall matrices.
#pragma once
#include "common.cuh"

struct CopyTask {
  const double* source;
  Count size;
  double* target;
  Count paddedSize;
  double scale;
};

KERNEL(padded_copy) {
  const auto task = taskAt<CopyTask>(tasks, blockIdx.x);
  FOR_EACH_IN_GRID(i, task.paddedSize) task.target[i] = i < task.size ? task.scale * task.source[i] : 0;
}

enum Product : Count { CORRELATION, COSPECTRUM, CONVOLUTION, TOEPLITZ };

// Sums a product over `terms` pairs of spectra, each pair following the one before.
struct SpectralTask {
  const double2* left;
  const double2* right;
  Count terms;
  Product product;
  double lagZero;
  double2* target;
  Count bins;
};

KERNEL(spectral_product) {
  const auto task = taskAt<SpectralTask>(tasks, blockIdx.x);
  FOR_EACH_IN_GRID(bin, task.bins) {
    double2 sum = {0, 0};
    for (Count term = 0; term < task.terms; term++) {
      double2 a = task.left[term * task.bins + bin];
      const double2 b = task.right[term * task.bins + bin];
      // The eigenvalue of the symmetric circulant, from the spectrum of its first half column.
      if (task.product == TOEPLITZ) a = {2 * a.x - task.lagZero, 0};
      if (task.product != CONVOLUTION) a.y = -a.y;
      sum.x += a.x * b.x - a.y * b.y;
      sum.y += a.x * b.y + a.y * b.x;
    }
    if (task.product == COSPECTRUM || bin == 0 || bin == task.bins - 1) sum.y = 0;
    task.target[bin] = sum;
  }
}

struct InnerProductsTask {
  const double* column;
  const double* matrix;
  Count rows;
  Count columns;
  double* products;
};

KERNEL(inner_products) {
  const auto task = taskAt<InnerProductsTask>(tasks, blockIdx.x);
  for (Count c = 0; c < task.columns; c++) {
    double sum = 0;
    FOR_EACH_IN_BLOCK(t, task.rows) sum += task.column[t] * task.matrix[c * task.rows + t];
    sum = blockSum(sum);
    if (threadIdx.x == 0) task.products[c] = sum;
  }
}

// column = mask * column - matrix * coefficients / 2
struct CorrectionTask {
  double* column;
  const double* mask;
  const double* matrix;
  const double* coefficients;
  Count rows;
  Count columns;
};

KERNEL(half_projection) {
  const auto task = taskAt<CorrectionTask>(tasks, blockIdx.x);
  FOR_EACH_IN_GRID(t, task.rows) {
    double sum = 0;
    for (Count c = 0; c < task.columns; c++) sum += task.coefficients[c] * task.matrix[c * task.rows + t];
    task.column[t] = task.mask[t] * task.column[t] - 0.5 * sum;
  }
}
