#pragma once

#include "core/base/progress.h"

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace aurium {

using ParallelTask = std::function<void(int, const Progress&)>;

/// Returns the number of cores, or inside a parallel task that task's share of them.
int usableCores();

/// Runs `task` for 0 to count − 1 on that many threads, and reports the tasks' mean progress.
/// Learning curves get the task's index as their fold. The first exception stops the rest and is rethrown.
void runOnThreads(int threads, int count, const Progress& progress, const ParallelTask& task);

inline void runInParallel(int count, const Progress& progress, const ParallelTask& task) {
    runOnThreads(usableCores(), count, progress, task);
}

/// Runs tasks that need a costly tool, such as an FFT plan: `task(tool, index)` gets one that no other task is using,
/// and `makeTool()` is called no more often than there are threads.
template <class MakeTool, class Task>
void runInParallel(int count, const Progress& progress, MakeTool makeTool, Task task) {
    using Tool = decltype(makeTool());
    std::mutex mutex;
    std::vector<std::unique_ptr<Tool>> idle;
    runInParallel(count, progress, [&](int index, const Progress&) {
        std::unique_lock lock(mutex);
        if (idle.empty()) {
            idle.push_back(std::make_unique<Tool>(makeTool()));
        }
        auto tool = std::move(idle.back());
        idle.pop_back();
        lock.unlock();
        task(*tool, index);
        lock.lock();
        idle.push_back(std::move(tool));
    });
}

} // namespace aurium
