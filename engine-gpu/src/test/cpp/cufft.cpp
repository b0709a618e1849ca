// Batched real transforms of a power-of-two length, under cuFFT's rules: nothing is normalised, pointers are aligned to
// 16 bytes, the inverse spoils its input and wants it Hermitian, and a plan stays with one thread.
#include <complex>
#include <cstring>
#include <map>
#include <thread>
#include <vector>

#include "standin.h"

using Complex = std::complex<double>;

namespace {

enum Result { SUCCESS, INVALID_PLAN, ALLOC_FAILED, INVALID_TYPE, INVALID_VALUE, INTERNAL_ERROR,
              EXEC_FAILED, SETUP_FAILED, INVALID_SIZE };
constexpr int D2Z = 0x6a, Z2D = 0x6c;

struct Plan {
  size_t length, batch;
  int type;
  uint64_t workArea;
  std::thread::id owner;
  bool hasStream;

  size_t bins() const { return length / 2 + 1; }
};

std::map<int, Plan> plans;
int lastHandle = 0;

void transform(std::vector<Complex>& x, double sign) {
  const size_t n = x.size();
  for (size_t i = 1, j = 0; i < n; i++) {
    size_t bit = n / 2;
    for (; j & bit; bit /= 2) j ^= bit;
    if (i < (j ^= bit)) std::swap(x[i], x[j]);
  }
  static std::vector<Complex> roots;
  if (roots.size() != n) {
    roots.resize(n);
    for (size_t k = 0; k < n; k++) roots[k] = std::polar(1.0, 2 * M_PI * k / n);
  }
  for (size_t half = 1; half < n; half *= 2) {
    for (size_t first = 0; first < n; first += 2 * half) {
      for (size_t k = 0; k < half; k++) {
        const Complex root = roots[k * (n / (2 * half))];
        const Complex odd = x[first + half + k] * Complex(root.real(), sign * root.imag());
        x[first + half + k] = x[first + k] - odd;
        x[first + k] += odd;
      }
    }
  }
}

Result check(int handle, int type, const double* real, const Complex* complex) {
  const auto found = plans.find(handle);
  if (found == plans.end() || found->second.owner != std::this_thread::get_id()) return INVALID_PLAN;
  const Plan& plan = found->second;
  if (!standin::hasContext() || !plan.hasStream) return EXEC_FAILED;
  if (plan.type != type) return INVALID_TYPE;
  const auto fits = [](const void* pointer, size_t bytes) {
    const auto address = reinterpret_cast<uint64_t>(pointer);
    return address % 16 == 0 && standin::isOnDevice(address, bytes);
  };
  const bool bothFit = fits(real, 8 * plan.length * plan.batch) && fits(complex, 16 * plan.bins() * plan.batch);
  return bothFit ? SUCCESS : INVALID_VALUE;
}

}  // namespace

extern "C" {

Result cufftPlanMany(int* handle, int rank, const int* length, const int* inEmbed, int, int, const int* outEmbed, int,
                     int, int type, int batch) {
  if (!standin::hasContext()) return INTERNAL_ERROR;
  if (type != D2Z && type != Z2D) return INVALID_TYPE;
  if (rank != 1 || inEmbed || outEmbed || batch < 1 || *length < 2 || (*length & (*length - 1))) return INVALID_SIZE;
  Plan plan = {size_t(*length), size_t(batch), type, 0, std::this_thread::get_id(), false};
  if (standin::allocate(&plan.workArea, 8 * plan.length * plan.batch) != standin::OK) return ALLOC_FAILED;
  plans[*handle = ++lastHandle] = plan;
  return SUCCESS;
}

Result cufftSetStream(int handle, void* stream) {
  if (!plans.count(handle)) return INVALID_PLAN;
  return (plans[handle].hasStream = standin::isStream(stream)) ? SUCCESS : INVALID_VALUE;
}

Result cufftDestroy(int handle) {
  if (!plans.count(handle)) return INVALID_PLAN;
  standin::release(plans[handle].workArea);
  plans.erase(handle);
  return SUCCESS;
}

Result cufftExecD2Z(int handle, double* real, Complex* complex) {
  if (const Result result = check(handle, D2Z, real, complex)) return result;
  standin::enqueueLaunch([=] {
    if (!plans.count(handle)) return standin::ILLEGAL_ADDRESS;
    const Plan plan = plans[handle];
    for (size_t row = 0; row < plan.batch; row++) {
      std::vector<Complex> x(real + row * plan.length, real + (row + 1) * plan.length);
      transform(x, -1);
      std::copy_n(x.begin(), plan.bins(), complex + row * plan.bins());
    }
    return standin::OK;
  });
  return SUCCESS;
}

Result cufftExecZ2D(int handle, Complex* complex, double* real) {
  if (const Result result = check(handle, Z2D, real, complex)) return result;
  standin::enqueueLaunch([=] {
    if (!plans.count(handle)) return standin::ILLEGAL_ADDRESS;
    const Plan plan = plans[handle];
    std::vector<Complex> x(plan.length);
    for (size_t row = 0; row < plan.batch; row++) {
      const Complex* half = complex + row * plan.bins();
      if (half[0].imag() != 0 || half[plan.bins() - 1].imag() != 0) return standin::LAUNCH_FAILED;
      for (size_t k = 0; k < plan.length; k++) x[k] = k < plan.bins() ? half[k] : std::conj(half[plan.length - k]);
      transform(x, 1);
      for (size_t t = 0; t < plan.length; t++) real[row * plan.length + t] = x[t].real();
    }
    memset(static_cast<void*>(complex), 0xff, sizeof(Complex) * plan.bins() * plan.batch);
    return standin::OK;
  });
  return SUCCESS;
}
}
