// The part of the driver API that Driftline calls. Work is queued until a synchronisation, so a missing one shows.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "standin.h"

using namespace standin;

namespace {

bool initialised = false;
int context, stream;
thread_local bool contextIsCurrent = false;
Status lost = OK;
std::string ptx;
std::vector<std::function<Status()>> queue;
std::map<char*, size_t> pinned;
long launches = 0, transfers = 0, bytesCopied = 0, refusedAllocations = 0, leaks = -1;

void report() {
  const char* path = getenv("STANDIN_REPORT");
  if (FILE* file = path ? fopen(path, "w") : nullptr) {
    fprintf(file, "launches=%ld\ntransfers=%ld\nbytes=%ld\nrefused=%ld\nleaks=%ld\n", launches, transfers, bytesCopied,
            refusedAllocations, leaks);
    fclose(file);
  }
}

bool isPinned(const void* host, size_t bytes) {
  char* first = static_cast<char*>(const_cast<void*>(host));
  auto owner = pinned.upper_bound(first);
  return owner != pinned.begin() && (--owner, first + bytes <= owner->first + owner->second);
}

Status enqueueCopy(void* target, const void* source, size_t bytes, bool valid, void* onStream) {
  if (!valid || !isStream(onStream)) return INVALID_VALUE;
  transfers++;
  bytesCopied += bytes;
  queue.push_back([=] {
    memcpy(target, source, bytes);
    return OK;
  });
  return OK;
}

}  // namespace

long standin::setting(const char* name, long absent) { return getenv(name) ? atol(getenv(name)) : absent; }
bool standin::hasContext() { return contextIsCurrent; }
bool standin::isStream(void* handle) { return handle == &stream; }

void standin::enqueueLaunch(std::function<Status()> work) {
  const bool fails = ++launches == setting("STANDIN_FAIL_LAUNCH", 0);
  queue.push_back(fails ? [] { return LAUNCH_FAILED; } : work);
}

#define REQUIRE_CONTEXT                     \
  if (!contextIsCurrent) return NO_CONTEXT; \
  if (lost != OK) return lost

extern "C" {

Status cuInit(unsigned) {
  initialised = setting("STANDIN_DEVICES", 1) > 0;
  return initialised ? OK : NO_DEVICE;
}

Status cuDriverGetVersion(int* version) {
  *version = setting("STANDIN_DRIVER", 13000);
  return OK;
}

Status cuDeviceGetCount(int* count) {
  *count = setting("STANDIN_DEVICES", 1);
  return initialised ? OK : NOT_INITIALISED;
}

Status cuDeviceGet(int* device, int ordinal) {
  *device = ordinal;
  return !initialised ? NOT_INITIALISED : ordinal >= 0 && ordinal < setting("STANDIN_DEVICES", 1) ? OK : INVALID_DEVICE;
}

Status cuDeviceGetName(char* name, int size, int device) {
  snprintf(name, size, "emulated device %d", device);
  return OK;
}

Status cuDeviceGetAttribute(int* value, int attribute, int) {
  constexpr int CAPABILITY_MAJOR = 75, CAPABILITY_MINOR = 76;
  *value = attribute == CAPABILITY_MAJOR ? 7 : 5;
  return attribute == CAPABILITY_MAJOR || attribute == CAPABILITY_MINOR ? OK : INVALID_VALUE;
}

Status cuDevicePrimaryCtxRetain(void** handle, int) {
  *handle = &context;
  return initialised ? OK : NOT_INITIALISED;
}

Status cuDevicePrimaryCtxRelease_v2(int) {
  leaks = liveAllocations() + pinned.size();
  report();
  return OK;
}

Status cuCtxSetCurrent(void* handle) {
  contextIsCurrent = handle == &context;
  return OK;
}

Status cuStreamCreate(void** handle, unsigned) {
  REQUIRE_CONTEXT;
  *handle = &stream;
  return OK;
}

Status cuStreamDestroy_v2(void* handle) {
  REQUIRE_CONTEXT;
  return isStream(handle) ? OK : INVALID_VALUE;
}

Status cuStreamSynchronize(void* handle) {
  REQUIRE_CONTEXT;
  if (!isStream(handle)) return INVALID_VALUE;
  setAccessible(true);
  for (size_t i = 0; i < queue.size() && lost == OK; i++) lost = queue[i]();
  setAccessible(false);
  queue.clear();
  report();
  return lost;
}

Status cuModuleLoadData(void** module, const char* image) {
  REQUIRE_CONTEXT;
  ptx = image;
  *module = &ptx;
  return ptx.find(".version 8.0") != std::string::npos ? OK : BAD_PTX;
}

Status cuModuleUnload(void*) {
  REQUIRE_CONTEXT;
  return OK;
}

Status cuModuleGetFunction(Kernel* function, void*, const char* name) {
  REQUIRE_CONTEXT;
  *function = findKernel(name);
  return *function && ptx.find(".entry " + std::string(name) + "(") != std::string::npos ? OK : NOT_FOUND;
}

Status cuMemGetInfo_v2(size_t* free, size_t* total) {
  REQUIRE_CONTEXT;
  *free = *total = size_t(1) << 30;
  return OK;
}

Status cuMemAlloc_v2(uint64_t* address, size_t bytes) {
  REQUIRE_CONTEXT;
  const Status status = allocate(address, bytes);
  refusedAllocations += status == OUT_OF_MEMORY;
  return status;
}

Status cuMemFree_v2(uint64_t address) {
  REQUIRE_CONTEXT;
  return queue.empty() ? release(address) : INVALID_VALUE;
}

Status cuMemAllocHost_v2(char** host, size_t bytes) {
  REQUIRE_CONTEXT;
  *host = static_cast<char*>(memset(malloc(bytes), 0xff, bytes));
  pinned[*host] = bytes;
  return OK;
}

Status cuMemFreeHost(char* host) {
  REQUIRE_CONTEXT;
  if (!queue.empty() || pinned.erase(host) == 0) return INVALID_VALUE;
  free(host);
  return OK;
}

Status cuMemcpyHtoDAsync_v2(uint64_t device, const void* host, size_t bytes, void* onStream) {
  REQUIRE_CONTEXT;
  const bool valid = isOnDevice(device, bytes) && isPinned(host, bytes);
  return enqueueCopy(reinterpret_cast<void*>(device), host, bytes, valid, onStream);
}

Status cuMemcpyDtoHAsync_v2(void* host, uint64_t device, size_t bytes, void* onStream) {
  REQUIRE_CONTEXT;
  const bool valid = isOnDevice(device, bytes) && isPinned(host, bytes);
  return enqueueCopy(host, reinterpret_cast<void*>(device), bytes, valid, onStream);
}

Status cuLaunchKernel(Kernel kernel, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned blockX, unsigned blockY,
                      unsigned blockZ, unsigned sharedBytes, void* onStream, void** values, void**) {
  REQUIRE_CONTEXT;
  const bool legal = gridX >= 1 && gridX < 1u << 31 && gridY >= 1 && gridY <= 65535 && blockX >= 1 && blockX <= 1024;
  const bool emulated = gridZ == 1 && blockY == 1 && blockZ == 1 && blockX % 32 == 0 && sharedBytes == 0;
  if (!legal || !emulated || !isStream(onStream)) return INVALID_VALUE;
  const Arguments arguments = {*static_cast<uint64_t*>(values[0]), *static_cast<int*>(values[1]),
                               *static_cast<uint64_t*>(values[2])};
  enqueueLaunch([=] { return runGrid(kernel, arguments, {gridX, gridY, 1}, blockX); });
  return OK;
}
}
