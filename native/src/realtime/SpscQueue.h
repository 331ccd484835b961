#pragma once

#include <array>
#include <atomic>
#include <cstddef>

namespace drumbridge {

/// A FIFO from one thread to one other. Every call is wait-free and real-time safe.
template <typename Item, std::size_t capacity>
class SpscQueue {
 public:
  /// The slot to fill before `push`, or null if the queue is full.
  Item* back() {
    const std::size_t pushed = pushed_.load(std::memory_order_relaxed);
    if (pushed - popped_.load(std::memory_order_acquire) == capacity) return nullptr;
    return &items_[pushed % capacity];
  }
  void push() { pushed_.fetch_add(1, std::memory_order_release); }

  /// The oldest item, valid until `pop`, or null if the queue is empty.
  Item* front() {
    const std::size_t popped = popped_.load(std::memory_order_relaxed);
    if (popped == pushed_.load(std::memory_order_acquire)) return nullptr;
    return &items_[popped % capacity];
  }
  void pop() { popped_.fetch_add(1, std::memory_order_release); }

  bool tryPush(const Item& item) {
    Item* slot = back();
    if (slot == nullptr) return false;
    *slot = item;
    push();
    return true;
  }

  bool tryPop(Item& item) {
    const Item* slot = front();
    if (slot == nullptr) return false;
    item = *slot;
    pop();
    return true;
  }

 private:
  static constexpr std::size_t kCacheLineBytes = 64;

  std::array<Item, capacity> items_{};
  alignas(kCacheLineBytes) std::atomic<std::size_t> pushed_{0};
  alignas(kCacheLineBytes) std::atomic<std::size_t> popped_{0};
};

}  // namespace drumbridge
