// Usage: btree-timer sets|maps integers|doubles. elsewhere.js describes what it reads and answers.
#include <absl/container/btree_map.h>
#include <absl/container/btree_set.h>

#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

template <class Key>
std::vector<Key> readKeys() {
  std::string line;
  std::getline(std::cin >> std::ws, line);
  std::vector<Key> keys;
  for (char* at = line.data(); *at != '\0';) keys.push_back(static_cast<Key>(std::strtod(at, &at)));
  return keys;
}

template <class Key>
int32_t run(const std::string& operation, absl::btree_set<Key>& set, const std::vector<Key>& keys) {
  int32_t hits = 0;
  if (operation == "add") {
    for (Key key : keys) set.insert(key);
  } else if (operation == "delete") {
    for (Key key : keys) hits += set.erase(key);
  } else {
    for (Key key : keys) hits += set.contains(key);
  }
  return hits;
}

// A key's value is its index, and the sum wraps at 32 bits, so that the checksum agrees with JavaScript's.
template <class Key>
int32_t run(const std::string& operation, absl::btree_map<Key, int32_t>& map, const std::vector<Key>& keys) {
  uint32_t sum = 0;
  if (operation == "set") {
    int32_t index = 0;
    for (Key key : keys) map.insert_or_assign(key, index++);
  } else if (operation == "delete") {
    for (Key key : keys) sum += map.erase(key);
  } else {
    for (Key key : keys) {
      auto found = map.find(key);
      if (found != map.end()) sum += found->second;
    }
  }
  return static_cast<int32_t>(sum);
}

template <class Collection>
void serve() {
  using Key = typename Collection::key_type;
  std::vector<Collection> collections;
  std::string operation;
  for (size_t count; std::cin >> operation >> count;) {
    std::vector<std::vector<Key>> batches(count);
    for (auto& keys : batches) keys = readKeys<Key>();
    if (operation == "add" || operation == "set") collections = std::vector<Collection>(count);

    int64_t answer = 0;
    auto start = std::chrono::steady_clock::now();
    for (size_t i = 0; i < count; i++) answer += run(operation, collections[i], batches[i]);
    std::chrono::nanoseconds elapsed = std::chrono::steady_clock::now() - start;

    size_t size = 0;
    for (const auto& collection : collections) size += collection.size();
    std::cout << elapsed.count() << ' ' << answer << ' ' << size << std::endl;
  }
}

template <class Key>
void serveShape(const std::string& shape) {
  if (shape == "maps") serve<absl::btree_map<Key, int32_t>>();
  else serve<absl::btree_set<Key>>();
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::ios::sync_with_stdio(false);
  if (std::string(argv[2]) == "doubles") serveShape<double>(argv[1]);
  else serveShape<int32_t>(argv[1]);
}
